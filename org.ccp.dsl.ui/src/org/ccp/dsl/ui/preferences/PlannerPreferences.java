package org.ccp.dsl.ui.preferences;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** How <i>Find Plan</i> looks for a plan. */
public final class PlannerPreferences {
    public static final String PAGE = "org.ccp.dsl.ui.preferences";
    public static final String COMMAND = "plannerCommand";
    public static final String MAX_STEPS = "plannerMaxSteps";
    static final String TIMEOUT = "plannerTimeoutSeconds";

    private PlannerPreferences() {}

    /** Reads the workspace's own preferences and no other scope, so that no project can bring a command along. */
    public static PlanRequest request() {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(CcpBundle.ID);
        int steps = positive(node, MAX_STEPS, PlanRequest.DEFAULT_MAX_STEPS);
        int seconds = positive(node, TIMEOUT, PlanRequest.DEFAULT_TIMEOUT_SECONDS);
        // Not the working directory, which may be a project's folder with a script of the same name.
        Path home = Path.of(System.getProperty("user.home"));
        return new PlanRequest(steps, Duration.ofSeconds(seconds), Optional.empty(), home)
                .withPlanner(node.get(COMMAND, ""));
    }

    private static int positive(IEclipsePreferences node, String key, int standard) {
        int value = node.getInt(key, standard);
        return value > 0 ? value : standard;
    }
}
