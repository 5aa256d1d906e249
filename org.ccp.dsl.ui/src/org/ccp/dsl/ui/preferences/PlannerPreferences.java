package org.ccp.dsl.ui.preferences;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** How <i>Find Plan</i> looks for a plan. */
public final class PlannerPreferences {
    public static final String PAGE = "org.ccp.dsl.ui.preferences";
    public static final String COMMAND = "plannerCommand";
    public static final String FAST = "plannerFast";

    /** Its default of 0 stands for no bound. */
    public static final String MAX_STEPS = "plannerMaxSteps";

    static final String TIMEOUT = "plannerTimeoutSeconds";

    private PlannerPreferences() {}

    /**
     * The request that the preferences describe. Only the workspace's own preferences are read, so that an imported
     * project cannot supply a command to be run.
     */
    public static PlanRequest request() {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(CcpBundle.ID);
        int steps = node.getInt(MAX_STEPS, 0);
        SearchOptions search = new SearchOptions(
                node.getBoolean(FAST, false), steps > 0 ? OptionalInt.of(steps) : OptionalInt.empty());
        int seconds = positive(node, TIMEOUT, PlanRequest.DEFAULT_TIMEOUT_SECONDS);
        // Relative paths start in the home folder. The working directory may be a project's folder, which could hold a
        // script of the same name.
        Path home = Path.of(System.getProperty("user.home"));
        return new PlanRequest(search, Duration.ofSeconds(seconds), Optional.empty(), home)
                .withPlanner(node.get(COMMAND, ""));
    }

    private static int positive(IEclipsePreferences node, String key, int standard) {
        int value = node.getInt(key, standard);
        return value > 0 ? value : standard;
    }
}
