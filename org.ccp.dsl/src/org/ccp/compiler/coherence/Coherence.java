package org.ccp.compiler.coherence;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ccp.compiler.coherence.Residue.Offence;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Incoherence;

/** Checks condition 1 of the paper's section 3 for one statement: it needs no atom that the declarations rule out. */
public final class Coherence {
    private final Universe universe;
    private final Statement statement;
    private final Map<String, ObjectNumbers> ranges;
    private final Legality legality;
    private final Set<Atom> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Incoherence> found = new ArrayList<>();

    private Coherence(Universe universe, ObjectClasses classes, Statement statement, Cancellation cancellation) {
        this.universe = universe;
        this.statement = statement;
        this.ranges = Ranges.of(statement, universe);
        this.legality = new Legality(universe, classes, statement, cancellation);
    }

    /** At most one incoherence for each use of an atom. */
    public static List<Incoherence> check(Description description, Cancellation cancellation) {
        Universe universe = new Universe(description);
        ObjectClasses classes = ObjectClasses.declared(universe);
        List<Incoherence> all = new ArrayList<>();
        StatementChecks checks = new StatementChecks(
                description, statement -> new Coherence(universe, classes, statement, cancellation));
        for (Statement statement : description.statements()) {
            cancellation.check();
            all.addAll(statement.accept(checks));
        }
        return all;
    }

    private List<Incoherence> checkClosed(List<Atom> subjects, Expression body) {
        forEachResidue(subjects, body, offences -> offences.forEach(this::reportIncoherent));
        return found;
    }

    /**
     * Grounding drops an instance of a law whose condition keeps an illegal atom, so that is no error. It is one only
     * if every illegal atom that is left has a quantified variable among its arguments.
     */
    private void checkCondition(List<Atom> subjects, Expression condition) {
        if (Expressions.walk(condition).anyMatch(part -> !part.boundVariables().isEmpty())) {
            forEachResidue(subjects, condition, offences -> {
                if (offences.stream().allMatch(Offence::quantified)) {
                    offences.forEach(this::reportIncoherent);
                }
            });
        }
    }

    private void forEachResidue(List<Atom> subjects, Expression body, Consumer<List<Offence>> visitor) {
        if (Legality.isDoubtful(body, ranges, universe)) {
            forEachBinding(Map.of(), List.copyOf(ranges.keySet()), binding -> {
                if (subjects.stream().allMatch(subject -> legality.allows(subject, binding))) {
                    visitor.accept(legality.residue(body, binding).offences());
                }
            });
        }
    }

    /**
     * Reports the action instances that skip the effect because its head is illegal. If the effect has variables that
     * the action lacks, an instance skips it only if no values of them give a legal head.
     */
    private void checkHead(Statement.Effect effect, Supplier<Coherence> ofPrecondition) {
        Atom head = effect.head().atom();
        if (!Legality.isDoubtful(head, ranges, universe)) {
            return;
        }
        List<String> own = new ArrayList<>(ranges.keySet());
        List<String> ofAction = List.copyOf(Expressions.freeVariables(effect.action()));
        own.removeAll(ofAction);
        forEachBinding(Map.of(), ofAction, instance -> {
            List<Map<String, Integer>> bindings = new ArrayList<>();
            if (legality.allows(effect.action(), instance)) {
                forEachBinding(instance, own, bindings::add);
            }
            // With arithmetic, the usual guard is in the precondition, such as n < 3 for an effect on level(n + 1).
            if (!bindings.isEmpty()
                    && bindings.stream().noneMatch(binding -> legality.allows(head, binding))
                    && !(Expressions.isArithmetic(head) && ofPrecondition.get().rulesOut(effect.action(), instance))) {
                bindings.stream()
                        .filter(binding ->
                                !legality.residue(effect.condition(), binding).is(false))
                        .forEach(binding -> report(Incoherence.Consequence.SKIPPED_EFFECT, head, binding));
            }
        });
    }

    /** Whether this statement, which is a precondition, is plainly false for an instance of its action. */
    private boolean rulesOut(Atom action, Map<String, Integer> instance) {
        Statement.Precondition precondition = (Statement.Precondition) statement;
        Map<String, Integer> binding = new HashMap<>();
        for (String parameter : precondition.action().parameters()) {
            binding.put(
                    parameter,
                    universe.number(action.arguments().get(binding.size()), variable -> instance.get(variable.name())));
        }
        return legality.residue(precondition.body(), binding).is(false);
    }

    private void forEachBinding(
            Map<String, Integer> binding, List<String> variables, Consumer<Map<String, Integer>> visitor) {
        if (variables.isEmpty()) {
            visitor.accept(binding);
            return;
        }
        String first = variables.get(0);
        for (Map<String, Integer> extended : legality.extensions(binding, first, ranges.get(first))) {
            forEachBinding(extended, variables.subList(1, variables.size()), visitor);
        }
    }

    private void reportIncoherent(Offence offence) {
        report(Incoherence.Consequence.INCOHERENT_ATOM, offence.use(), offence.binding());
    }

    private void report(Incoherence.Consequence kind, Atom use, Map<String, Integer> binding) {
        if (reported.add(use)) {
            Map<String, String> names = new LinkedHashMap<>();
            binding.forEach((variable, object) ->
                    names.put(variable, universe.constant(object).name()));
            Atom illegal = Expressions.substitute(use, Maps.transformValues(binding, universe::constant));
            found.add(new Incoherence(kind, statement, use, illegal, Collections.unmodifiableMap(names)));
        }
    }

    /** Runs the checks that each kind of statement needs. */
    private record StatementChecks(Description description, Function<Statement, Coherence> checker)
            implements Statement.StatementVisitor<List<Incoherence>> {
        @Override
        public List<Incoherence> definition(Statement.Definition definition) {
            return checker.apply(definition).checkClosed(List.of(definition.head()), definition.body());
        }

        @Override
        public List<Incoherence> precondition(Statement.Precondition precondition) {
            return checker.apply(precondition).checkClosed(List.of(precondition.action()), precondition.body());
        }

        @Override
        public List<Incoherence> axiom(Statement.Axiom axiom) {
            return checker.apply(axiom).checkClosed(List.of(), axiom.body());
        }

        @Override
        public List<Incoherence> constraint(Statement.Constraint constraint) {
            Coherence coherence = checker.apply(constraint);
            coherence.checkCondition(List.of(), constraint.violation());
            return coherence.found;
        }

        @Override
        public List<Incoherence> causation(Statement.Causation causation) {
            return List.of();
        }

        @Override
        public List<Incoherence> facts(Statement.Facts facts) {
            // Only the legal atoms of the list count, so an illegal one does no harm.
            return List.of();
        }

        @Override
        public List<Incoherence> cost(Statement.Cost cost) {
            // An illegal atom of a quantity has no value, like any other that is not listed.
            return List.of();
        }

        @Override
        public List<Incoherence> values(Statement.Values values) {
            return List.of();
        }

        @Override
        public List<Incoherence> problem(Statement.Problem problem) {
            return checker.apply(problem).checkClosed(List.of(), problem.goal());
        }

        @Override
        public List<Incoherence> effect(Statement.Effect effect) {
            Coherence coherence = checker.apply(effect);
            coherence.checkCondition(List.of(effect.action(), effect.head().atom()), effect.condition());
            coherence.checkHead(
                    effect,
                    () -> checker.apply(description.precondition(effect.action().symbol())));
            return coherence.found;
        }

        @Override
        public List<Incoherence> rule(Statement.Rule rule) {
            Coherence coherence = checker.apply(rule);
            coherence.checkCondition(List.of(rule.head().atom()), rule.condition());
            return coherence.found;
        }
    }
}
