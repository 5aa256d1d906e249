package org.ccp.compiler.solve;

import java.util.Arrays;
import java.util.Optional;
import org.ccp.compiler.ground.StripsAction;
import org.ccp.compiler.logic.Circuit;

/** Does what {@link InstanceSubstitution} does, but with no circuit, for an action in the shape of STRIPS. */
final class StripsSubstitution {
    private StripsSubstitution() {}

    /** What the solver would find; empty if only the solver can tell. */
    static Optional<Solution> solve(StripsAction action, int[] arguments, FreeAtoms free) {
        Optional<int[]> precondition = action.precondition(arguments);
        if (precondition.isEmpty()) {
            return Optional.of(Solution.NOT_EXECUTABLE);
        }
        for (int signedAtom : precondition.get()) {
            if (!free.isFree(Circuit.node(signedAtom))) {
                return Optional.empty();
            }
        }
        return solution(precondition.get(), action.effects(arguments), free);
    }

    private static Optional<Solution> solution(int[] precondition, int[] effects, FreeAtoms free) {
        int[] namedAtoms = new int[effects.length];
        int[] changedAtoms = new int[effects.length];
        Change[] changes = new Change[effects.length];
        int count = 0;
        for (int index = 0; index < effects.length; index++) {
            int atom = Circuit.node(effects[index]);
            boolean contradicts = index > 0 && namedAtoms[index - 1] == atom;
            if (contradicts || !free.changesAlone(atom)) {
                return Optional.empty();
            }
            namedAtoms[index] = atom;
            if (!StripsAction.has(precondition, precondition.length, effects[index])) {
                changedAtoms[count] = atom;
                changes[count++] = Circuit.isNegated(effects[index]) ? Change.DELETE : Change.ADD;
            }
        }
        return Optional.of(
                count == effects.length
                        ? Solution.faultless(namedAtoms, Arrays.asList(changes), namedAtoms)
                        : Solution.faultless(
                                Arrays.copyOf(changedAtoms, count),
                                Arrays.asList(Arrays.copyOf(changes, count)),
                                namedAtoms));
    }
}
