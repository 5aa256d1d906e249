package org.ccp.dsl.formats.adl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.testing.Compiled;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class AdlGeneratorTest {
    @Test
    void quantifiesEffectsOnOtherObjects() throws IOException {
        assertThat(Compiled.example("blocks-pick-any").text(OutputFormat.ADL))
                .startsWith("Domain class: simple-II\nNot simple-I because of line ")
                .containsSubsequence(
                        "\n\npickup(x):\n  Parameters: block(x)\n  Preconditions: handempty, clear(x)\n  Add list:\n",
                        "    forall(y, block) (clear(y) when on(x, y))\n",
                        "  Delete list:\n",
                        "    handempty\n",
                        "  Evidence: proved for any number of objects\n");
    }

    @Test
    void anInstanceSelectsItsAction() throws IOException {
        assertThat(Compiled.example("monkey").text(OutputFormat.ADL, Atom.ground("goto", List.of("1", "2"))))
                .containsSubsequence(
                        "Domain class: neither",
                        "  Preconditions: at(monkey, Y), onFloor, X != Y\n",
                        "    at(banana, X) when hasbanana\n",
                        "  Delete list:\n",
                        "    at(banana, Y) when hasbanana\n",
                        "  Evidence: proved")
                .doesNotContain("climb");
    }

    @Test
    void showsAnImplicitPrecondition() throws IOException {
        assertThat(Compiled.of(Domains.read("valid/blocked-effect")).text(OutputFormat.ADL))
                .contains("set:\n  Preconditions:", "  Implicit precondition: -q\n");
    }

    @Test
    void anActionWithoutAnOperatorGetsItsReasonAndItsInstances() throws IOException {
        Compiled domain = Compiled.of(Domains.read("reported/export-ground-only"));
        assertThat(domain.text(OutputFormat.ADL))
                .contains("\nlight(x) has no general operator: ")
                .endsWith("Its instances follow.\n\n" + domain.text(OutputFormat.STRIPS));
    }
}
