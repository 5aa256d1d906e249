package org.ccp.compiler.coherence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
        for (Statement statement : description.statements()) {
            if (!(statement instanceof Statement.Facts)) {
                cancellation.check();
                all.addAll(new Coherence(universe, classes, statement, cancellation).check());
            }
        }
        return all;
    }

    private List<Incoherence> check() {
        if (statement instanceof Statement.Definition definition) {
            checkClosed(List.of(definition.head()), definition.body());
        } else if (statement instanceof Statement.Precondition precondition) {
            checkClosed(List.of(precondition.action()), precondition.body());
        } else if (statement instanceof Statement.Axiom axiom) {
            checkClosed(List.of(), axiom.body());
        } else if (statement instanceof Statement.Problem problem) {
            checkClosed(List.of(), problem.goal());
        } else if (statement instanceof Statement.Rule rule) {
            checkCondition(List.of(rule.head().atom()), rule.condition());
        } else if (statement instanceof Statement.Effect effect) {
            checkCondition(List.of(effect.action(), effect.head().atom()), effect.condition());
            checkHead(effect);
        }
        return found;
    }

    private void checkClosed(List<Atom> subjects, Expression body) {
        forEachResidue(subjects, body, offences -> offences.forEach(this::reportIncoherent));
    }

    /**
     * Grounding drops an instance of a law whose condition keeps an illegal atom, so that is no error. It is one only
     * if every illegal atom that is left has a quantified variable among its arguments.
     */
    private void checkCondition(List<Atom> subjects, Expression condition) {
        if (Expressions.walk(condition).anyMatch(Expression.Quantified.class::isInstance)) {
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
    private void checkHead(Statement.Effect effect) {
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
            if (bindings.stream().noneMatch(binding -> legality.allows(head, binding))) {
                bindings.stream()
                        .filter(binding ->
                                !legality.residue(effect.condition(), binding).is(false))
                        .forEach(binding -> report(Incoherence.Consequence.SKIPPED_EFFECT, head, binding));
            }
        });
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
            Atom illegal = universe.atom(use.symbol(), legality.arguments(use, binding));
            found.add(new Incoherence(kind, statement, use, illegal, Collections.unmodifiableMap(names)));
        }
    }
}
