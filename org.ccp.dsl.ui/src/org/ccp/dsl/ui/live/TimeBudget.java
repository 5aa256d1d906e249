package org.ccp.dsl.ui.live;

import java.time.Duration;
import org.eclipse.core.runtime.Platform;

/** The preference that says how long the analysis of an edited text may take. */
public final class TimeBudget {
    public static final String NODE = "org.ccp.dsl.ui";
    public static final String KEY = "timeBudgetSeconds";
    public static final int DEFAULT_SECONDS = 30;

    private TimeBudget() {}

    public static Duration get() {
        int seconds = Platform.getPreferencesService().getInt(NODE, KEY, DEFAULT_SECONDS, null);
        return Duration.ofSeconds(seconds > 0 ? seconds : DEFAULT_SECONDS);
    }
}
