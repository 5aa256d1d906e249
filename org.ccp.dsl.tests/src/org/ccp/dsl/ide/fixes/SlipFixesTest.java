package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class SlipFixesTest {
    @Test
    void aMisspeltParameterIsCorrected() {
        Offered.of(Domains.read("reported/slip-parameter"), Code.SUSPECT_VARIABLE)
                .only("Change to 'target'", "traget", "target");
    }

    @Test
    void aSubtractionGetsItsSpaces() {
        String title = "Write n - 1";
        Offered offered = Offered.of(Domains.read("reported/slip-minus"), Code.SUSPECT_VARIABLE)
                .are(title, "Keep it a variable of its own, named 'x'")
                .changes(title, "Causes(down(n-1), down(n)).", "Causes(down(n - 1), down(n)).");
        Compilation mended = Domains.compile(offered.results().get(title));
        assertThat(mended.findings()).isEmpty();
        assertThat(mended.actions().get(0).operators().get(1).add())
                .map(Object::toString)
                .containsExactly("down(2)", "down(3)");
    }

    @Test
    void aCapturedVariableIsRenamedInItsStatementAlone() {
        Offered.of(Domains.read("reported/slip-captured"), Code.SUSPECT_OBJECT)
                .only(
                        "Change 'c' to the variable 'x' in this statement",
                        "aboard(c), -at(c, p)",
                        "aboard(x), -at(x, p)");
    }

    @Test
    void anUnusedParameterIsRemovedEverywhere() {
        String text = Domains.read("reported/slip-unused-parameter");
        assertThat(Offered.of(text, Code.UNUSED).results())
                .isEqualTo(Map.of(
                        "Remove the parameter 'v' from 'pack'",
                        text.replace("(c, v)", "(c)").replace(" & van(v)", "")));
    }

    @Test
    void theOnlyParameterTakesItsParenthesesAndTheSignatureAlong() {
        String start = "Domain(t, {o}). Fluent(p(x), t(x)). ";
        assertThat(Offered.of(start + "Action(a(x), t(x)). Precond(a(x), true). Effect(a(y), true, p(o)).", Code.UNUSED)
                        .results()
                        .values())
                .containsExactly(start + "Action(a). Precond(a, true). Effect(a, true, p(o)).");
    }
}
