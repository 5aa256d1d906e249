package org.ccp.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A project's settings and its list of generated files, as format version 1 stored them, still mean the same. */
class ReleasedProjectTest {
    private static final String SETTINGS =
            """
            eclipse.preferences.version=1
            formatOptions=untyped
            formats=json,pddl
            outputFolder=out/operators
            """;
    private static final String GENERATED = "stale\n";
    private static final String OUTPUTS =
            """
            44ea8ede9025c26663124ceeefca2a35e40e5021cd116e436d368e2deae3355e  lamp.pddl
            44ea8ede9025c26663124ceeefca2a35e40e5021cd116e436d368e2deae3355e  removed.pddl
            """;

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void theSettingsApplyAndTheListedOutputsAreOurs() throws Exception {
        workbench.write(".settings/org.ccp.dsl.ui.prefs", SETTINGS);
        workbench.write("out/operators/lamp.pddl", GENERATED);
        workbench.write("out/operators/removed.pddl", GENERATED);
        workbench.write("out/operators/mine.pddl", GENERATED);
        workbench.write("out/operators/.ccp-outputs", OUTPUTS);

        workbench.write(
                "lamp.ccp",
                """
                Domain(lamp, {desk}). Fluent(lit(x), lamp(x)).
                Action(flip(x), lamp(x)). Precond(flip(x), true). Effect(flip(x), true, lit(x)).
                """);
        workbench.project().build(IncrementalProjectBuilder.FULL_BUILD, null);

        assertThat(workbench.read("out/operators/lamp.pddl"))
                .contains("(lamp ?x)")
                .doesNotContain(":typing");
        assertThat(workbench.read("out/operators/lamp.json")).contains("flip(desk)");
        assertThat(workbench.file("out/operators/lamp.strips").exists()).isFalse();
        assertThat(workbench.file("out/operators/removed.pddl").exists()).isFalse();
        assertThat(workbench.read("out/operators/mine.pddl")).isEqualTo(GENERATED);
        assertThat(workbench.markers(workbench.project())).isEmpty();
    }
}
