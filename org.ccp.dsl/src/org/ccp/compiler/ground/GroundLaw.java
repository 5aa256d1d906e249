package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** An effect or a rule, ready to give the condition under which it causes each atom. */
public final class GroundLaw {
    private final TemplateBuilder builder;
    private final int[] actionOperands;
    private final int[] headOperands;
    private final List<NumberTemplates.ComputedSlot> computedSlots = new ArrayList<>();
    private final int[] headSlots;
    private final AtomTable.Block headBlock;
    private final boolean positive;
    private final Template condition;

    /** Receives what a law causes. */
    @FunctionalInterface
    public interface Causes {
        void add(int atom, boolean positive, int conditionLiteral);
    }

    public GroundLaw(Vocabulary vocabulary, Statement.Law law) {
        this(vocabulary, law, new TemplateBuilder(vocabulary, law), true);
    }

    /** @param dropsIllegal whether an illegal atom in the condition drops the law's instance, or is just false */
    private GroundLaw(Vocabulary vocabulary, Statement.Law law, TemplateBuilder builder, boolean dropsIllegal) {
        Atom head = law.head().atom();
        this.builder = builder;
        actionOperands =
                law.trigger().map(action -> builder.operands(action, List.of())).orElse(new int[0]);
        headOperands = builder.operands(head, computedSlots);
        BitSet givenSlots = new BitSet();
        Arrays.stream(actionOperands).filter(operand -> operand >= 0).forEach(givenSlots::set);
        headSlots = Arrays.stream(builder.freeSlots(head))
                .filter(slot -> !givenSlots.get(slot))
                .toArray();
        Arrays.stream(headSlots).forEach(givenSlots::set);
        headBlock = vocabulary.atoms().block(head.symbol());
        positive = law.head().positive();
        condition = dropsIllegal ? builder.condition(law.condition(), givenSlots) : builder.template(law.condition());
    }

    /** An effect of an operator with parameters. */
    public static GroundLaw of(Vocabulary vocabulary, LiftedOperator operator, LiftedEffect effect) {
        Map<String, ObjectNumbers> ranges = new LinkedHashMap<>();
        Stream.concat(operator.parameters().stream(), effect.variables().stream())
                .forEach(variable ->
                        ranges.put(variable.name(), vocabulary.universe().type(variable.type())));
        Statement.Effect law = new Statement.Effect(
                operator.head(),
                effect.condition(),
                effect.literal(),
                operator.action().span());
        return new GroundLaw(vocabulary, law, new TemplateBuilder(vocabulary, law, ranges), false);
    }

    /** Empty unless this effect is about all instances of the action, and their arguments alone decide what it does. */
    Optional<StripsAction.GuardedEffect> asGuardedEffect(Signature action) {
        boolean takesAllInstances = IntStream.range(0, action.arity())
                .allMatch(slot ->
                        actionOperands[slot] == slot && builder.range(slot).containsAll(action.position(slot)));
        if (!takesAllInstances || headSlots.length > 0 || !computedSlots.isEmpty()) {
            return Optional.empty();
        }
        Template.Open head = new Template.Open(headBlock, headOperands, positive);
        return ArgumentTest.of(condition).map(guard -> new StripsAction.GuardedEffect(guard, head));
    }

    /** Reports each atom that the law can cause. For an effect, pass the action's arguments; for a rule, none. */
    public void ground(int[] arguments, Target target, Causes causes) {
        Grounding grounding = builder.start(target);
        for (int index = 0; index < arguments.length; index++) {
            int operand = actionOperands[index];
            int expectedObject = Signature.valueOf(operand, grounding.objectInSlot);
            if (expectedObject == Grounding.UNBOUND && builder.range(operand).contains(arguments[index])) {
                grounding.bind(operand, arguments[index]);
            } else if (expectedObject != arguments[index]) {
                return;
            }
        }
        groundHeads(0, grounding, causes);
    }

    private void groundHeads(int depth, Grounding grounding, Causes causes) {
        if (depth == headSlots.length) {
            int atom = NumberTemplates.ComputedSlot.fill(computedSlots, grounding)
                    ? headBlock.number(grounding.objectsOf(headOperands))
                    : AtomTable.ILLEGAL;
            int conditionLiteral = atom == AtomTable.ILLEGAL ? Circuit.FALSE : condition.ground(grounding);
            if (conditionLiteral != Circuit.FALSE) {
                causes.add(atom, positive, conditionLiteral);
            }
            return;
        }
        int slot = headSlots[depth];
        ObjectNumbers objects = grounding.narrow(builder.range(slot), slot, condition);
        for (int index = 0; index < objects.size(); index++) {
            grounding.bind(slot, objects.get(index));
            groundHeads(depth + 1, grounding, causes);
        }
        grounding.objectInSlot[slot] = Grounding.UNBOUND;
    }
}
