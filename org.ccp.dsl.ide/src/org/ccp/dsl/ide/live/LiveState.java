package org.ccp.dsl.ide.live;

import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;

/**
 * What is known about a text that is being edited.
 *
 * @param status how far the work on the present text has come
 * @param analysis the latest one: first without the solver, then with it
 * @param matchesText whether that analysis is of the present text
 * @param lastCompiled the latest analysis that had a compilation, of whatever text
 */
public record LiveState(
        Status status, Optional<Analysis> analysis, boolean matchesText, Optional<Analysis> lastCompiled) {
    static final LiveState INITIAL = new LiveState(Status.WORKING, Optional.empty(), false, Optional.empty());

    /** After any status but {@code WORKING}, nothing more comes until an edit or a restart. */
    public enum Status {
        WORKING,
        /** The analysis is of the present text, and complete. */
        CURRENT,
        CANCELLED,
        OUT_OF_TIME,
        /** An internal fault, which has been reported. */
        FAILED
    }

    /** The analysis, if it is of the present text. */
    public Optional<Analysis> current() {
        return matchesText ? analysis : Optional.empty();
    }

    LiveState edited() {
        return new LiveState(Status.WORKING, analysis, false, lastCompiled);
    }

    LiveState with(Status newStatus) {
        return new LiveState(newStatus, analysis, matchesText, lastCompiled);
    }

    LiveState with(Analysis present) {
        Optional<Analysis> latest = Optional.of(present);
        return new LiveState(status, latest, true, present.compilation().isPresent() ? latest : lastCompiled);
    }
}
