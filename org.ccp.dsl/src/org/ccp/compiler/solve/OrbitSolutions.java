package org.ccp.compiler.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.reuse.Reuse;

/** The solutions of one action's orbits, which several threads fill in. They are kept as soon as all are there. */
final class OrbitSolutions {
    private final Orbits orbits;
    private final Solution[] solutions;
    private final AtomicInteger missing;
    private final Reuse reuse;

    private record KeptSolutions(Orbits.OrbitTable table, Solution[] solutions) {}

    private OrbitSolutions(Orbits orbits, Solution[] solutions, int missing, Reuse reuse) {
        this.orbits = orbits;
        this.solutions = solutions;
        this.missing = new AtomicInteger(missing);
        this.reuse = reuse;
        if (missing == 0) {
            keep();
        }
    }

    /** Has all solutions if they were kept, and otherwise none. Earlier actions' instances count towards the limit. */
    static OrbitSolutions of(GroundAction action, Orbits.OrbitCount earlier, Reuse reuse, Cancellation cancellation) {
        Symbol symbol = action.signature().symbol();
        Optional<KeptSolutions> kept = reuse.find(symbol, KeptSolutions.class);
        if (kept.isPresent()) {
            Orbits orbits = new Orbits(action, kept.get().table());
            // Otherwise the instances are listed again, which shows the limit that they pass first.
            if (orbits.isWithinLimits(earlier)) {
                return new OrbitSolutions(orbits, kept.get().solutions(), 0, reuse);
            }
        }
        Orbits orbits = new Orbits(action, earlier, cancellation);
        int count = orbits.representatives().size();
        return new OrbitSolutions(orbits, new Solution[count], count, reuse);
    }

    Orbits orbits() {
        return orbits;
    }

    int missing() {
        return missing.get();
    }

    /** Takes the solutions of a row of orbits. */
    void set(int firstOrbit, Solution[] solved) {
        System.arraycopy(solved, 0, solutions, firstOrbit, solved.length);
        if (missing.addAndGet(-solved.length) == 0) {
            keep();
        }
    }

    /** One for each orbit. None may be missing. */
    List<Solution> all() {
        return Collections.unmodifiableList(Arrays.asList(solutions));
    }

    private void keep() {
        reuse.keep(
                orbits.action().signature().symbol(),
                KeptSolutions.class,
                new KeptSolutions(orbits.table(), solutions));
    }
}
