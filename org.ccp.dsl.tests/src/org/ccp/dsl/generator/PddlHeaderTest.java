package org.ccp.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PddlHeaderTest {
    @Test
    void wrapsTheEvidenceAndLosesNoWord() throws IOException {
        var compiled = Compiled.example("blocks-pick-any");
        String pddl = compiled.text(OutputFormat.PDDL);
        String header = pddl.substring(0, pddl.indexOf("(define ("));
        assertThat(header.lines()).allMatch(line -> line.startsWith("; ") && line.length() <= 100);
        assertThat(header).contains("\n;     ");
        assertThat(compiled.text(OutputFormat.ADL).lines().filter(line -> line.startsWith("  Evidence: ")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(header.replace("\n;     ", " "))
                        .contains(line.substring("  Evidence".length()) + "\n"));
    }
}
