package org.ccp.dsl.ide.live;

import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.TimeOut;

/**
 * What is known about a text that is being edited.
 *
 * @param status how far the work on the present text has come
 * @param analysis the latest analysis; each text gets one without the solver first, and then one with it
 * @param matchesText whether that analysis is of the present text
 * @param lastCompiled the latest analysis that had a compilation, which may be of an earlier text
 * @param timeOut what the compiler was working on, if the status is {@code OUT_OF_TIME}
 */
public record LiveState(
        Status status,
        Optional<Analysis> analysis,
        boolean matchesText,
        Optional<Analysis> lastCompiled,
        Optional<TimeOut> timeOut) {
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

    public LiveState(Status status, Optional<Analysis> analysis, boolean matchesText, Optional<Analysis> lastCompiled) {
        this(status, analysis, matchesText, lastCompiled, Optional.empty());
    }

    /**
     * The words to append to "stopped" or "ran out of time", which name the action that was being worked on. They start
     * with a space, or are empty if there was no such action.
     */
    public String placeOfTimeOut() {
        return timeOut.flatMap(ended -> current().map(present -> ended.place(present.sources())))
                .orElse("");
    }

    /** Where a time-out shows in the text: on the action that was being worked on, or on the include that has it. */
    public Optional<Span> spanOfTimeOut() {
        return timeOut.filter(ended -> ended.action().isPresent())
                .flatMap(ended -> current().map(present -> present.sources().shownAt(ended.span())));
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

    LiveState with(TimeOut ended) {
        return new LiveState(Status.OUT_OF_TIME, analysis, matchesText, lastCompiled, Optional.of(ended));
    }

    LiveState with(Analysis present) {
        Optional<Analysis> latest = Optional.of(present);
        return new LiveState(status, latest, true, present.compilation().isPresent() ? latest : lastCompiled, timeOut);
    }
}
