package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Span;

/** The possible instances of an action, grouped into orbits: sets that differ only in interchangeable objects. */
final class Orbits {
    static final int NONE = -1;

    private final GroundAction action;
    private final IntList arguments;
    private final IntList orbitOfInstance;
    /** In ascending order, as the instances are, so that they can be searched without a map. */
    private final List<int[]> representatives;

    /** The numbers alone, which hold on to no statement and no theory. */
    record OrbitTable(IntList arguments, IntList orbitOfInstance, List<int[]> representatives) {}

    /** How many instances and orbits some actions have together. */
    record OrbitCount(long instances, long orbits) {
        OrbitCount plus(Orbits more) {
            return new OrbitCount(instances + more.instanceCount(), orbits + more.representatives.size());
        }
    }

    /** The table must be of an action with the same statements, in the same theory. */
    Orbits(GroundAction action, OrbitTable table) {
        this.action = action;
        arguments = table.arguments();
        orbitOfInstance = table.orbitOfInstance();
        representatives = table.representatives();
    }

    /** The instances of earlier actions count towards the limits. */
    Orbits(GroundAction action, OrbitCount earlier, Cancellation cancellation) {
        this(action, new OrbitTable(new IntList(), new IntList(), new ArrayList<>()));
        action.forEachCandidate(cancellation, instance -> {
            arguments.addAll(instance);
            int[] first = action.symmetry().canonical(instance);
            if (Arrays.equals(first, instance)) {
                orbitOfInstance.add(representatives.size());
                representatives.add(first);
            } else {
                orbitOfInstance.add(orbitStartingWith(first));
            }
            checkLimits(earlier);
        });
    }

    boolean isWithinLimits(OrbitCount earlier) {
        return earlier.instances() + instanceCount() <= Limit.LISTED_INSTANCES.most()
                && earlier.orbits() + representatives.size() <= Limit.INSTANCES.most();
    }

    private void checkLimits(OrbitCount earlier) {
        Span span = action.signature().symbol().span();
        Limit.LISTED_INSTANCES.check(earlier.instances() + instanceCount(), span);
        Limit.INSTANCES.check(earlier.orbits() + representatives.size(), span);
    }

    private int orbitStartingWith(int[] first) {
        return Math.max(NONE, Collections.binarySearch(representatives, first, Arrays::compare));
    }

    GroundAction action() {
        return action;
    }

    OrbitTable table() {
        return new OrbitTable(arguments, orbitOfInstance, representatives);
    }

    int instanceCount() {
        return orbitOfInstance.size();
    }

    int[] arguments(int instance) {
        int arity = action.signature().arity();
        return arguments.slice(instance * arity, arity);
    }

    int orbit(int instance) {
        return orbitOfInstance.get(instance);
    }

    /** The orbit of any row of objects; {@link #NONE} if it is no possible instance. */
    int orbit(int[] instance) {
        return action.signature().allows(instance)
                ? orbitStartingWith(action.symmetry().canonical(instance))
                : NONE;
    }

    /** The first instance of each orbit. */
    List<int[]> representatives() {
        return representatives;
    }
}
