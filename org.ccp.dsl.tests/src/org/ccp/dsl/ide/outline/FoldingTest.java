package org.ccp.dsl.ide.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analyzer;
import org.junit.jupiter.api.Test;

class FoldingTest {
    private static List<String> regions(String text) {
        return Folding.regions(Analyzer.standalone().analyzeWithoutSolver(text, Cancellation.NEVER)).stream()
                .map(region -> text.substring(region.offset(), region.end()))
                .toList();
    }

    @Test
    void anActionFoldsWithTheStatementsThatFollowItAtOnce() {
        String action = "Action(a)\r\nPrecond(a,\r\n    p)\r\n";
        assertThat(regions(action + "Fluent(p)\r\nEffect(a, true, p)"))
                .containsExactly(action, "Precond(a,\r\n    p)\r\n");
    }

    @Test
    void commentsOfSeveralLinesFold() {
        assertThat(regions("% a\n// b\n\n% alone\nFluent(p) % c\n% d\n/* e\n*/"))
                .containsExactly("% a\n// b\n", "/* e\n*/");
    }
}
