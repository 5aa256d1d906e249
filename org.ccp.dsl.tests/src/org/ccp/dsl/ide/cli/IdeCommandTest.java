package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IdeCommandTest {
    @Test
    void refusesAMissingFile() {
        assertThat(Run.of("ide", "nowhere.ccp"))
                .isEqualTo(Run.refusal("cannot open nowhere.ccp: no such file or folder"));
    }

    @Test
    void saysWhereToGetAWorkbench() {
        Run run = Run.of("ide", Run.MONKEY);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no workbench", "update site");
    }
}
