package org.ccp.dsl.ide.tree;

import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.live.LiveState;

/**
 * The line above a view's rows, which says how far they can be trusted.
 *
 * @param stale whether the rows are of an earlier text, or of other settings
 */
public record Notice(Tone tone, String text, boolean stale) {
    public static final String COMPILING = "Compiling";
    public static final Notice NO_EDITOR =
            new Notice(Tone.PLAIN, "Open a .ccp file to see what its actions do.", false);

    /** What the notice asks of the reader. */
    public enum Tone {
        PLAIN,
        WORKING,
        ERROR,
        /** The work ended early, and can be tried again. */
        STOPPED
    }

    /**
     * The notice for a view.
     *
     * @param listed how far the view has come with making its rows for the state's last compilation
     * @param listing what the view calls its own work, such as "Stepping"
     * @param shown what the view shows meanwhile
     */
    public static Notice of(LiveState state, LiveState.Status listed, String listing, Optional<Listing> shown) {
        return of(
                state,
                listed,
                listing,
                shown.map(Listing::summary).orElse(""),
                shown.filter(rows -> rows.root().row().hasChildren()).isPresent());
    }

    /**
     * The notice for any result of an analysis.
     *
     * @param summary what to say if the result is up to date
     * @param shown whether the view shows a result meanwhile
     */
    public static Notice of(LiveState state, LiveState.Status listed, String listing, String summary, boolean shown) {
        // While a new text is being checked, go by the errors of the last one. Otherwise the notice would flicker as
        // the user corrects them.
        Optional<Analysis> latest = state.status() == LiveState.Status.WORKING ? state.analysis() : state.current();
        boolean compiled = latest.flatMap(Analysis::compilation).isPresent();
        boolean faulty = latest.filter(Analysis::hasDomainErrors).isPresent();
        if (faulty && !compiled) {
            return outOfDate(Tone.ERROR, "The text has errors.", shown);
        }
        String work = state.status() == LiveState.Status.CURRENT ? listing : COMPILING;
        return switch (state.status() == LiveState.Status.CURRENT ? listed : state.status()) {
            case CURRENT -> new Notice(faulty ? Tone.ERROR : Tone.PLAIN, summary, false);
            case WORKING -> outOfDate(Tone.WORKING, work + "\u2026", shown);
            case CANCELLED -> outOfDate(Tone.STOPPED, work + " was cancelled.", shown);
            case OUT_OF_TIME -> outOfDate(
                    Tone.STOPPED, work + " ran out of time" + state.placeOfTimeOut() + ".", shown);
            case FAILED -> outOfDate(Tone.STOPPED, work + " failed. The Error Log has the details.", shown);
        };
    }

    private static Notice outOfDate(Tone tone, String reason, boolean shown) {
        return new Notice(tone, shown ? "Stale result. " + reason : reason, shown);
    }
}
