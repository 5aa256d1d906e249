package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.objects.Tuple;
import org.ccp.compiler.objects.Universe;

/**
 * The progress of grounding one statement into one circuit. It holds the number of the object in each variable's slot,
 * and the cases of quantifiers that have been built.
 */
final class Grounding {
    static final int UNBOUND = FactTable.ANY;
    private static final int STEPS_BETWEEN_CHECKS = 1024;

    final int[] objectInSlot;
    private final Vocabulary vocabulary;
    private final Statement statement;
    private final Target target;
    private Map<Existential, Map<Tuple, Existential.Cases>> built;
    private Legality legality;
    private long steps;

    Grounding(Vocabulary vocabulary, Statement statement, int slotCount, Target target) {
        this.vocabulary = vocabulary;
        this.statement = statement;
        this.target = target;
        this.objectInSlot = new int[slotCount];
        Arrays.fill(objectInSlot, UNBOUND);
    }

    Circuit circuit() {
        return target.circuit();
    }

    Universe universe() {
        return vocabulary.universe();
    }

    IntUnaryOperator literalOfAtom() {
        return target.literalOfAtom();
    }

    int[] objectsOf(int[] operands) {
        return Signature.valuesOf(operands, objectInSlot);
    }

    /** The objects of the range that the slot may take if the template is to hold. */
    ObjectNumbers narrow(ObjectNumbers range, int slot, Template template) {
        return vocabulary.uses(Shortcut.JOINS) ? template.narrow(range, slot, this) : range;
    }

    void bind(int slot, int object) {
        objectInSlot[slot] = object;
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            target.cancellation().check();
            Limit.GROUNDING_STEPS.check(steps, statement.span());
        }
    }

    Map<Tuple, Existential.Cases> built(Existential existential) {
        if (built == null) {
            built = new IdentityHashMap<>(2);
        }
        return built.computeIfAbsent(existential, key -> new HashMap<>());
    }

    Legality legality() {
        if (legality == null) {
            Cancellation cancellation = target.cancellation();
            legality = new Legality(vocabulary.universe(), vocabulary.declaredClasses(), statement, cancellation);
        }
        return legality;
    }
}
