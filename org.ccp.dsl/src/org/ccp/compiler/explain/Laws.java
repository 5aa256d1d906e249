package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Step;

/**
 * Finds the instances of statements that conclude a literal in a state. The theory's circuit merges such instances, and
 * there are too many to keep, so they are looked for only when they are to be shown.
 */
final class Laws {
    /** The search stops at this many instances of a law, which is enough to choose a short chain from. */
    private static final int MOST_INSTANCES = 200;

    private final Vocabulary vocabulary;
    private final Universe universe;
    private final Cancellation cancellation;
    private final Map<String, List<Statement.Law>> lawsBySymbol;
    private final Map<String, Statement.Definition> definitions;

    Laws(Description description, Vocabulary vocabulary, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        this.universe = vocabulary.universe();
        this.cancellation = cancellation;
        lawsBySymbol = description.statements(Statement.Law.class).stream()
                .collect(Collectors.groupingBy(law -> law.head().atom().symbol()));
        definitions = description.statements(Statement.Definition.class).stream()
                .collect(Collectors.toMap(definition -> definition.head().symbol(), definition -> definition));
    }

    boolean isComplex(Atom atom) {
        return definitions.containsKey(atom.symbol());
    }

    Legality legality(Statement statement) {
        return new Legality(universe, vocabulary.declaredClasses(), statement, cancellation);
    }

    LawInstance definition(Literal complex) {
        Statement.Definition definition = definitions.get(complex.atom().symbol());
        Map<String, Integer> binding = new HashMap<>();
        match(definition.head(), complex.atom(), binding);
        return new LawInstance(
                new Step.Defined(definition, asWritten(definition.body(), binding), complex),
                Expansion.of(definition.body(), binding, vocabulary),
                complex);
    }

    List<LawInstance> rules(Literal conclusion, State state) {
        return firing(conclusion, null, state);
    }

    List<LawInstance> effects(Atom instance, Literal conclusion, State state) {
        return firing(conclusion, instance, state);
    }

    private Expression asWritten(Expression formula, Map<String, Integer> binding) {
        return withoutGroundEqualities(substituted(formula, binding));
    }

    Expression substituted(Expression formula, Map<String, Integer> binding) {
        Map<String, Term> values = new HashMap<>();
        binding.forEach((variable, object) -> values.put(variable, universe.constant(object)));
        return Expressions.substitute(formula, values);
    }

    private static Expression withoutGroundEqualities(Expression formula) {
        return formula instanceof Expression.Equal equal
                        && Expressions.freeVariables(equal).isEmpty()
                ? Expressions.truth(equal.left().equals(equal.right()))
                : Expressions.rebuild(formula, term -> term, Laws::withoutGroundEqualities);
    }

    /** Binds the pattern's variables to the objects of the ground atom; false if that cannot be done. */
    private boolean match(Atom pattern, Atom ground, Map<String, Integer> binding) {
        boolean matches = pattern.symbol().equals(ground.symbol());
        for (int index = 0; matches && index < pattern.arguments().size(); index++) {
            Term argument = ground.arguments().get(index);
            int object = universe.number(argument, variable -> -1);
            matches = pattern.arguments()
                    .get(index)
                    .match(
                            variable -> binding.computeIfAbsent(variable.name(), name -> object) == object,
                            argument::equals);
        }
        return matches;
    }

    private List<LawInstance> firing(Literal conclusion, Atom instance, State state) {
        List<LawInstance> found = new ArrayList<>();
        for (Statement.Law law : lawsBySymbol.getOrDefault(conclusion.atom().symbol(), List.of())) {
            Map<String, Integer> binding = new HashMap<>();
            boolean applies = law.trigger()
                    .map(action -> instance != null && match(action, instance, binding))
                    .orElse(instance == null);
            if (applies
                    && law.head().positive() == conclusion.positive()
                    && match(law.head().atom(), conclusion.atom(), binding)) {
                found.addAll(new BindingSearch(law, conclusion, state, binding).run());
            }
        }
        return found;
    }

    /**
     * Tries objects for a law's unbound variables. It tests each conjunct as soon as that conjunct's variables are
     * bound, so that a failure cuts the search short.
     */
    private final class BindingSearch {
        private final Statement.Law law;
        private final Literal conclusion;
        private final State state;
        private final Map<String, Integer> binding;
        private final Map<String, ObjectNumbers> ranges;
        private final List<String> open;
        private final Map<Integer, List<Expression>> conjunctsByDepth;
        private final Legality legality;
        private final List<LawInstance> found = new ArrayList<>();

        BindingSearch(Statement.Law law, Literal conclusion, State state, Map<String, Integer> binding) {
            this.law = law;
            this.conclusion = conclusion;
            this.state = state;
            this.binding = binding;
            ranges = Ranges.of(law, universe);
            open = new ArrayList<>(ranges.keySet());
            open.removeAll(binding.keySet());
            conjunctsByDepth =
                    Expressions.conjuncts(law.condition()).stream().collect(Collectors.groupingBy(this::depth));
            legality = legality(law);
        }

        private int depth(Expression conjunct) {
            Set<String> variables = Expressions.freeVariables(conjunct);
            return variables.stream().mapToInt(open::indexOf).max().orElse(-1) + 1;
        }

        List<LawInstance> run() {
            if (binding.keySet().stream().allMatch(name -> ranges.get(name).contains(binding.get(name)))) {
                extend(0);
            }
            return found;
        }

        private void extend(int depth) {
            cancellation.check();
            for (Expression conjunct : conjunctsByDepth.getOrDefault(depth, List.of())) {
                if (!state.holds(Expansion.of(conjunct, binding, vocabulary))
                        || legality.leavesIllegalAtom(conjunct, binding)) {
                    return;
                }
            }
            if (depth == open.size()) {
                Step step = new Step.Caused(law, asWritten(law.condition(), binding), conclusion);
                found.add(new LawInstance(step, Expansion.of(law.condition(), binding, vocabulary), conclusion));
                return;
            }
            ObjectNumbers range = ranges.get(open.get(depth));
            for (int index = 0; index < range.size() && found.size() < MOST_INSTANCES; index++) {
                binding.put(open.get(depth), range.get(index));
                extend(depth + 1);
            }
            binding.remove(open.get(depth));
        }
    }
}
