package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.testing.Compiled;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class PddlCommentsTest {
    private static String opening(Compiled domain) throws IOException {
        String pddl = domain.text(OutputFormat.PDDL);
        return pddl.substring(0, pddl.indexOf("(define ("));
    }

    @Test
    void theOpeningCommentIsOneLineIfAllIsProved() throws IOException {
        assertThat(opening(Compiled.example("blocks-pick-any")))
                .isEqualTo("; Written by CCP. Every action is proved for any number of objects.\n");
    }

    @Test
    void whatIsNotProvedIsWrappedAndLosesNoWord() throws IOException {
        String opening = opening(Compiled.of(Domains.read("reported/export-unrelated-action")));
        assertThat(opening.lines()).allMatch(line -> line.startsWith("; ") && line.length() <= 100);
        assertThat(opening.replace("\n;     ", " "))
                .contains(
                        "through the recursive rule in line 4: Causes(wet(y) & next(x,y), wet(x))\n",
                        "light: proved for any number of objects, if the facts of next close no cycle of the rule in line 4\n");
    }
}
