package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.objects.Tuple;

/** The possible instances of an action, grouped into orbits: sets that differ only in interchangeable objects. */
final class Orbits {
    static final int NONE = -1;

    private final GroundAction action;
    private final IntList arguments = new IntList();
    private final IntList orbitOfInstance = new IntList();
    private final Map<Tuple, Integer> orbitOfKey = new HashMap<>();
    private final List<int[]> representatives = new ArrayList<>();

    /** The instances of earlier actions count towards the limit. */
    Orbits(GroundAction action, long earlierInstances, Cancellation cancellation) {
        this.action = action;
        action.forEachCandidate(cancellation, instance -> {
            Limit.INSTANCES.check(
                    earlierInstances + instanceCount() + 1,
                    action.signature().symbol().span());
            arguments.addAll(instance);
            orbitOfInstance.add(orbitOfKey.computeIfAbsent(key(instance), key -> {
                representatives.add(key.values());
                return representatives.size() - 1;
            }));
        });
    }

    private Tuple key(int[] instance) {
        return new Tuple(action.symmetry().canonical(instance));
    }

    GroundAction action() {
        return action;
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
        return action.signature().allows(instance) ? orbitOfKey.getOrDefault(key(instance), NONE) : NONE;
    }

    /** The first instance of each orbit. */
    List<int[]> representatives() {
        return representatives;
    }
}
