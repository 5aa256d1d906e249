package org.ccp.compiler.reuse;

import java.util.EnumSet;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;

/** The results about the actions of one document, from its last few texts that reached the solver. Thread-safe. */
public final class KeptResults {
    /** Keeps nothing, for a text that is analysed once. */
    public static final KeptResults NONE = new KeptResults();

    private final RecentTexts ground = new RecentTexts();
    private final RecentTexts general = new RecentTexts();

    /** The way to the results about this description, which becomes the latest. It may push out an older one. */
    public Reuse recall(Description description) {
        return this == NONE
                ? Reuse.NONE
                : new Reuse(
                        ground.open(Dependencies.ofInstances(description)),
                        general.open(Dependencies.ofGeneralOperators(description)),
                        EnumSet.allOf(Shortcut.class));
    }
}
