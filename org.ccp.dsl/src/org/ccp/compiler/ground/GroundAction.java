package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.Signature;

/** An action's precondition and effects, ready to be ground for any of its instances. */
public final class GroundAction {
    private final Signature signature;
    private final Statement.Precondition precondition;
    private final TemplateBuilder builder;
    private final Template preconditionTemplate;
    private final List<GroundLaw> effects = new ArrayList<>();
    private final Optional<StripsAction> strips;
    private final ObjectClasses symmetry;
    private final Vocabulary vocabulary;
    private final Supplier<GroundAction> withoutCost;

    private GroundAction(
            GroundTheory theory,
            Statement.Precondition precondition,
            Optional<Statement.Cost> cost,
            List<Statement.Effect> laws) {
        this.vocabulary = theory.vocabulary();
        this.signature =
                vocabulary.universe().actionSignature(precondition.action().symbol());
        this.precondition = precondition;
        withoutCost = () -> cost.isEmpty() ? this : new GroundAction(theory, precondition, Optional.empty(), laws);
        Expansion.requireBounded(precondition.body(), precondition.span(), vocabulary);
        builder = new TemplateBuilder(vocabulary, precondition);
        // An instance can only be done if the quantities in its cost have values.
        List<Expression> mentioned = new ArrayList<>(List.of(precondition.body()));
        cost.ifPresent(given -> mentioned.addAll(given.of(precondition.action()).quantities()));
        Expression condition = mentioned.size() == 1 ? precondition.body() : new Expression.And(mentioned);
        preconditionTemplate = builder.template(condition);
        for (Statement.Effect effect : laws) {
            effects.add(new GroundLaw(vocabulary, effect));
            mentioned.addAll(effect.expressions());
        }
        strips = vocabulary.uses(Shortcut.SUBSTITUTION)
                ? StripsAction.of(vocabulary, precondition, condition, effects)
                : Optional.empty();
        symmetry = theory.symmetry()
                .withoutNamedIn(List.of(signature))
                .without(vocabulary.universe().named(mentioned.stream()));
    }

    /** The description's actions, in the order of their declarations. Each must have a precondition. */
    public static List<GroundAction> allOf(Description description, GroundTheory theory) {
        Map<String, Statement.Precondition> preconditions =
                description.statements(Statement.Precondition.class).stream()
                        .collect(Collectors.toMap(each -> each.action().symbol(), each -> each));
        Map<String, List<Statement.Effect>> effects = description.statements(Statement.Effect.class).stream()
                .collect(Collectors.groupingBy(each -> each.action().symbol()));
        Map<String, Statement.Cost> costs = description.statements(Statement.Cost.class).stream()
                .collect(Collectors.toMap(each -> each.action().symbol(), each -> each));
        return description.symbols(Symbol.Category.ACTION).stream()
                .map(Symbol::name)
                .map(name -> new GroundAction(
                        theory,
                        preconditions.get(name),
                        Optional.ofNullable(costs.get(name)),
                        effects.getOrDefault(name, List.of())))
                .toList();
    }

    /** The same action if its cost always had a value. */
    public GroundAction withoutCost() {
        return withoutCost.get();
    }

    public Signature signature() {
        return signature;
    }

    /** This action in a form that is quicker to ground, if it has the shape of STRIPS. */
    public Optional<StripsAction> strips() {
        return strips;
    }

    /** The classes of objects that neither the theory nor this action tells apart. */
    public ObjectClasses symmetry() {
        return symmetry;
    }

    /** Visits, in order, the legal instances whose precondition the facts may allow. The array is reused. */
    public void forEachCandidate(Cancellation cancellation, Consumer<int[]> visitor) {
        forEachCandidate(new int[0], cancellation, visitor);
    }

    /** Visits just the candidates with the given arguments, each of which is either of the right type or negative. */
    public void forEachCandidate(int[] given, Cancellation cancellation, Consumer<int[]> visitor) {
        search(given, cancellation).any(arguments -> {
            visitor.accept(arguments);
            return false;
        });
    }

    /**
     * The first candidate that passes the test. Only one of each orbit is tried, so the test must treat interchangeable
     * objects alike. The array is reused.
     */
    public Optional<int[]> firstRepresentative(Cancellation cancellation, Predicate<int[]> test) {
        return search(new int[0], cancellation).first(symmetry, test);
    }

    /** The number of candidates, or {@code most} if there are more. It takes no longer than to visit that many. */
    public int countCandidates(int most, Cancellation cancellation) {
        int[] visited = {0};
        search(new int[0], cancellation).any(arguments -> ++visited[0] >= most);
        return visited[0];
    }

    private CandidateSearch search(int[] given, Cancellation cancellation) {
        Grounding grounding = builder.start(new Target(new Circuit(), atom -> Circuit.TRUE, cancellation));
        for (int slot = 0; slot < given.length; slot++) {
            grounding.objectInSlot[slot] = Math.max(given[slot], Grounding.UNBOUND);
        }
        return new CandidateSearch(signature, preconditionTemplate, grounding, vocabulary.uses(Shortcut.JOINS));
    }

    /** The literal is false if the instance's cost has no value. */
    public int preconditionLiteral(int[] arguments, Target target) {
        Grounding grounding = builder.start(target);
        System.arraycopy(arguments, 0, grounding.objectInSlot, 0, arguments.length);
        return preconditionTemplate.ground(grounding);
    }

    /** The precondition of an instance, in the order and with the connectives that its author chose. */
    public Expression preconditionAsWritten(int[] arguments) {
        Optional<int[]> signedAtoms = strips.flatMap(action -> action.precondition(arguments));
        if (signedAtoms.isPresent()) {
            return strips.orElseThrow().conjunction(signedAtoms.get());
        }
        return Expansion.ofBounded(
                precondition.body(), Expansion.binding(precondition.action(), arguments), vocabulary);
    }

    public void effects(int[] arguments, Target target, GroundLaw.Causes causes) {
        for (GroundLaw effect : effects) {
            effect.ground(arguments, target, causes);
        }
    }
}
