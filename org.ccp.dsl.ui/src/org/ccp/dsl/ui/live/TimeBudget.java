package org.ccp.dsl.ui.live;

import java.time.Duration;
import org.ccp.dsl.ide.live.LiveHost;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.runtime.Platform;

/** The preference that says how long the analysis of an edited text may take. */
public final class TimeBudget {

    public static final String KEY = "timeBudgetSeconds";
    public static final int DEFAULT_SECONDS = LiveHost.DEFAULT_BUDGET_SECONDS;

    private TimeBudget() {}

    public static Duration get() {
        int seconds = Platform.getPreferencesService().getInt(CcpBundle.ID, KEY, DEFAULT_SECONDS, null);
        return Duration.ofSeconds(seconds > 0 ? seconds : DEFAULT_SECONDS);
    }
}
