package org.ccp.compiler.discover;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;

/** A problem's objects and initial state, as evidence of what holds in a domain. */
public final class StartingState {
    private final List<Type> types;
    private final Map<String, Set<String>> objects = new HashMap<>();
    private final SetMultimap<String, List<String>> atoms = LinkedHashMultimap.create();

    /** @param types those of the file that has the problem */
    public StartingState(List<Type> types, Statement.Problem problem) {
        this.types = types;
        types.forEach(type -> objects.put(type.name(), new HashSet<>(type.objects())));
        problem.initial().forEach(atom -> atoms.put(atom.symbol(), atom.objects()));
    }

    List<Type> types() {
        return types;
    }

    Set<String> objects(String type) {
        return objects.get(type);
    }

    /** The arguments of the fluent's true atoms. */
    Set<List<String>> atoms(String fluent) {
        return atoms.get(fluent);
    }

    /** Whether the conclusion is true wherever the two atoms are. Together they must have all its variables. */
    boolean implies(Atom first, Atom second, Atom conclusion) {
        List<String> shared = Expressions.freeVariables(second).stream()
                .filter(Expressions.freeVariables(first)::contains)
                .toList();
        Map<List<Term>, List<Map<String, Term>>> bySharedValues = matches(second)
                .collect(Collectors.groupingBy(
                        match -> shared.stream().map(match::get).toList()));
        return matches(first)
                .allMatch(one -> bySharedValues
                        .getOrDefault(shared.stream().map(one::get).toList(), List.of())
                        .stream()
                        .allMatch(other -> atoms(conclusion.symbol())
                                .contains(Expressions.substitute(Expressions.substitute(conclusion, one), other)
                                        .objects())));
    }

    private Stream<Map<String, Term>> matches(Atom pattern) {
        return atoms(pattern.symbol()).stream().flatMap(arguments -> {
            Atom atom = Atom.ground(pattern.symbol(), arguments);
            Map<String, Term> values = new HashMap<>();
            for (int position = 0; position < arguments.size(); position++) {
                Term value = atom.arguments().get(position);
                pattern.arguments().get(position).variables().forEach(name -> values.put(name, value));
            }
            return Stream.of(values)
                    .filter(match -> Expressions.substitute(pattern, match).equals(atom));
        });
    }
}
