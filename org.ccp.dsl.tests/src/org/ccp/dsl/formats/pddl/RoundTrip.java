package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.testing.LegalStateProver;
import org.ccp.testing.LiteralGrounder;
import org.ccp.testing.LiteralNumbers;

/** Compares what the written PDDL does with the ground compiler's transitions. */
final class RoundTrip {
    private static final int OTHER_INSTANCES = 10;

    private final Random random = new Random(1);
    private final int statesPerAction;
    private int transitions;

    RoundTrip(int statesPerAction) {
        this.statesPerAction = statesPerAction;
    }

    /** Compares all variants at the source's size, and those with parameters at others. Counts the transitions. */
    int check(Analysis analysis) {
        Description source = analysis.description().orElseThrow();
        List<Export> lifted = List.of(Export.of(analysis), Export.of(analysis, FormatOption.UNTYPED));
        compare(
                source,
                List.of(
                        lifted.get(0),
                        lifted.get(1),
                        Export.of(analysis, FormatOption.GROUND),
                        Export.of(analysis, FormatOption.GROUND, FormatOption.UNTYPED)));
        if (lifted.get(0).warnings.isEmpty()) {
            compare(enlarged(source, 1, 1), lifted);
            // The reference tries every path of a recursive definition, which takes too long with more objects.
            if (analysis.compilation().orElseThrow().derivedAtoms().isEmpty()) {
                compare(enlarged(source, 3, 0), lifted);
            }
        }
        return transitions;
    }

    /**
     * Adds objects to one random combination of types and to each of the others, leaves the statics open, and changes
     * the values of the quantities.
     */
    private Description enlarged(Description source, int toOne, int toOthers) {
        List<List<Type>> sorts = objects(source).stream()
                .map(object -> source.types().stream()
                        .filter(type -> type.objects().contains(object))
                        .toList())
                .distinct()
                .toList();
        int one = random.nextInt(Math.max(1, sorts.size()));
        List<String> spareNumbers = IntStream.iterate(1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(number -> !objects(source).contains(number))
                .limit(3L * sorts.size())
                .toList();
        List<Type> types = new ArrayList<>();
        for (Type type : source.types()) {
            List<String> objects = new ArrayList<>(type.objects());
            for (int sort = 0; sort < sorts.size(); sort++) {
                for (int added = sort == one ? toOne : toOthers;
                        added > 0 && sorts.get(sort).contains(type);
                        added--) {
                    boolean numeric = sorts.get(sort).stream()
                            .anyMatch(each -> each.objects().stream().allMatch(LiteralNumbers::isNumber));
                    objects.add(numeric ? spareNumbers.get(3 * sort + added - 1) : "added-" + sort + "-" + added);
                }
            }
            types.add(new Type(type.name(), objects));
        }
        return new Description(
                types,
                source.symbols(),
                source.statements().stream()
                        .filter(statement -> !(statement instanceof Statement.Facts))
                        .map(RoundTrip::withOtherValues)
                        .toList());
    }

    private static Statement withOtherValues(Statement statement) {
        return statement instanceof Statement.Values listed
                ? new Statement.Values(
                        listed.symbol(), Maps.transformValues(listed.values(), value -> 2 * value + 1), listed.span())
                : statement;
    }

    private static List<String> objects(Description description) {
        return description.types().stream()
                .flatMap(type -> type.objects().stream())
                .distinct()
                .toList();
    }

    private void compare(Description description, List<Export> exports) {
        LiteralGrounder grounder = new LiteralGrounder(description);
        if (!grounder.isCoherent()) {
            return;
        }
        LegalStateProver prover = new LegalStateProver(description);
        List<Interpreter> problems =
                exports.stream().map(export -> export.problem(description)).toList();
        for (CompiledAction action :
                Compiler.compile(description, Cancellation.NEVER).actions()) {
            List<Atom> legal = grounder.instances(action.symbol());
            for (int round = 0; round < statesPerAction && !legal.isEmpty(); round++) {
                Atom target = action.operators().isEmpty() || round % 4 == 3
                        ? pick(legal)
                        : pick(action.operators()).instance();
                Set<Atom> state = prover.sample(grounder.precondition(target), random)
                        .or(() -> prover.sample(Expression.TRUE, random))
                        .orElse(null);
                for (int index = 0; state != null && index < exports.size(); index++) {
                    Export export = exports.get(index);
                    Set<List<String>> before = export.state(state, description, 0);
                    for (Atom atom : grounder.atoms(Symbol.Category.COMPLEX)) {
                        assertThat(problems.get(index).holds(export.words(atom), before))
                                .as("%s in %s by%n%s", atom, state, export.text)
                                .isEqualTo(state.contains(atom));
                    }
                    for (Atom instance : around(target, legal, objects(description))) {
                        var expected = action.operator(instance).flatMap(operator -> apply(operator, state));
                        assertThat(export.apply(problems.get(index), instance, before))
                                .as("%s in %s with %s by%n%s", instance, state, description.types(), export.text)
                                .isEqualTo(expected.map(after -> export.state(
                                        after,
                                        description,
                                        grounder.cost(instance).orElseThrow())));
                        transitions += expected.isPresent() ? 1 : 0;
                    }
                }
            }
        }
    }

    /** The instance, all that differ from it in one argument, legal or not, and a few others. */
    private Set<Atom> around(Atom target, List<Atom> legal, List<String> objects) {
        Set<Atom> instances = new LinkedHashSet<>(List.of(target));
        for (int index = 0; index < target.arguments().size(); index++) {
            for (String object : objects) {
                List<Term> arguments = new ArrayList<>(target.arguments());
                arguments.set(index, new Term.Constant(object));
                instances.add(new Atom(target.symbol(), arguments));
            }
        }
        Stream.generate(() -> pick(legal)).limit(OTHER_INSTANCES).forEach(instances::add);
        return instances;
    }

    private static Optional<Set<Atom>> apply(Operator operator, Set<Atom> state) {
        if (!holds(operator.precondition(), state) || !holds(operator.implicitPrecondition(), state)) {
            return Optional.empty();
        }
        assertThat(operator.indeterminate()).isEmpty();
        Set<Atom> next = new HashSet<>(state);
        next.addAll(operator.add());
        operator.delete().forEach(next::remove);
        for (Operator.ConditionalEffect effect : operator.conditional()) {
            next.remove(effect.atom());
            if (holds(effect.successor(), state)) {
                next.add(effect.atom());
            }
        }
        return Optional.of(next);
    }

    private static boolean holds(Expression formula, Set<Atom> state) {
        return formula instanceof Atom atom
                ? state.contains(atom)
                : Expressions.rebuild(formula, term -> term, operand -> Expressions.truth(holds(operand, state)))
                        .equals(Expression.TRUE);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
