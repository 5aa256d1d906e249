package org.ccp.dsl.importing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Chooses the type of each position of each relation. PDDL planners take any object there, but CCP takes only those of
 * the declared type. So a position gets a type that covers all that the domain and its problems put there.
 */
final class ArgumentTypes {
    /** A union of more types than this would be no easier to read than the type of all objects. */
    private static final int LONGEST_UNION = 3;

    private final Glossary glossary;
    private final TypeHierarchy hierarchy;
    private final ImportWarnings warnings;
    private final Map<String, List<Set<String>>> members = new HashMap<>();

    ArgumentTypes(ReadDomain domain, ImportWarnings warnings) {
        this.warnings = warnings;
        glossary = domain.glossary();
        hierarchy = glossary.hierarchy;
        List<ReadRelation> relations = glossary.relations();
        for (ReadRelation relation : relations) {
            members.put(
                    relation.name(),
                    relation.parameters().stream()
                            .<Set<String>>map(position -> new LinkedHashSet<>())
                            .toList());
        }
        domain.forEachFormula((formula, scope) -> Variables.forEachAtom(formula, scope, this::addUses));
        for (ReadRelation relation : relations) {
            for (int position = 0; position < relation.parameters().size(); position++) {
                Set<String> types = members.get(relation.name()).get(position);
                // An untyped position takes the types of its uses, if those come from predicates.
                if (types.isEmpty()
                        || !hierarchy.root().equals(relation.type(position))
                        || !domain.predicateTypes().containsAll(types)) {
                    List<String> uses = List.copyOf(types);
                    types.clear();
                    types.add(relation.type(position));
                    types.addAll(uses);
                }
            }
        }
    }

    private void addUses(Atom atom, Map<String, String> scope) {
        for (int position = 0; position < atom.arguments().size(); position++) {
            Term term = atom.arguments().get(position);
            Set<String> types = members.get(atom.symbol()).get(position);
            if (term instanceof Term.Variable) {
                types.add(scope.get(term.text()));
            } else {
                types.addAll(glossary.constants.typesOf(term.text()));
            }
        }
    }

    /** Widens a position for an argument in a problem, if it has to. */
    void cover(Sexp argument, ConditionReader.Use use) {
        Set<String> types = members.get(use.relation().name()).get(use.position());
        if (types.stream().noneMatch(type -> fits(type, use, hierarchy))) {
            if (!hierarchy.root().equals(use.relation().type(use.position()))) {
                warnings.add(argument, misfit(use) + "; the declaration is widened");
            }
            types.add(narrowest(use.types(), hierarchy));
        }
    }

    static boolean fits(String type, ConditionReader.Use use, TypeHierarchy hierarchy) {
        return use.types().stream().anyMatch(own -> hierarchy.includes(type, own));
    }

    private static String narrowest(Set<String> types, TypeHierarchy hierarchy) {
        return types.stream()
                .reduce((one, other) -> hierarchy.includes(one, other) ? other : one)
                .orElseThrow();
    }

    static String misfit(ConditionReader.Use use) {
        return "argument " + (use.position() + 1) + " of '" + use.relation().name() + "' has the type '"
                + use.relation().type(use.position()) + "', but this has the type '" + Iterables.getLast(use.types())
                + "'";
    }

    /** Gives the relations of the glossary their final types. */
    void settle() {
        glossary.predicates.replaceAll((key, relation) -> settled(relation));
        glossary.functions.replaceAll((key, relation) -> settled(relation));
    }

    private ReadRelation settled(ReadRelation relation) {
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (Symbol.Parameter declared : relation.parameters()) {
            Set<String> types = members.get(relation.name()).get(parameters.size());
            boolean isWide = hierarchy.widest(types).size() > LONGEST_UNION
                    && !(types.contains(declared.type())
                            && types.stream().allMatch(type -> hierarchy.includes(declared.type(), type)));
            parameters.add(new Symbol.Parameter(declared.name(), isWide ? hierarchy.root() : hierarchy.union(types)));
        }
        return new ReadRelation(relation.name(), parameters, relation.isQuantity(), relation.remarks());
    }
}
