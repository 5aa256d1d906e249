package org.ccp.dsl.ide.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.formatting.Formatter;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.completion.Proposal;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.testing.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's services keep an action apart from a fluent of the same name, and know arithmetic. */
class SharedNamesTest {
    private static final String DOORS =
            """
        Domain(door, {front}). Domain(n, {1, 2}).
        Fluent(open(d), door(d)). Fluent(count(k), n(k)).
        Action(open(k, d), n(k) & door(d)).
        Precond(open(k, d), -open(d) & k < 3).
        Effect(open(k, d), open(d) & count(3 - k)).
        """;

    private static Caret at(String piece) {
        return Caret.in(DOORS.replace(piece.replace("^", ""), piece));
    }

    private static Renaming renaming(String piece) {
        return Renaming.at(at(piece).analysis(), at(piece).offset(), Neighbourhood.NONE, Cancellation.NEVER)
                .orElseThrow();
    }

    private static List<String> proposed(String unfinished) {
        Caret caret = Caret.in(DOORS + unfinished + "^");
        return Completions.at(caret.analysis(), caret.offset()).proposals().stream()
                .map(Proposal::name)
                .toList();
    }

    @Test
    void renamingOneLeavesTheOther() {
        assertThat(TextEdit.apply(DOORS, renaming("Action(^open").edits("count")))
                .isEqualTo(DOORS.replace("open(k", "count(k"));
        assertThat(TextEdit.apply(DOORS, renaming("Fluent(^open").edits("ajar")))
                .isEqualTo(DOORS.replace("open(d", "ajar(d"));
    }

    @Test
    void aVariableIsRenamedWithinArithmeticButANumberIsNot() {
        assertThat(TextEdit.apply(DOORS, renaming("3 - ^k").edits("m")))
                .contains("Effect(open(m, d), open(d) & count(3 - m))");
        assertThat(renaming("{^1").obstacle()).get().asString().contains("the arithmetic on line 4");
    }

    @ParameterizedTest
    @CsvSource({
        "Effect(^open, ACTION",
        "-^open, PRIMITIVE",
        "& ^k <, VARIABLE",
        "k ^<, OPERATOR",
        "3 ^-, OPERATOR",
        "^3 -, OBJECT"
    })
    void eachHasItsColour(String piece, Role role) {
        assertThat(Highlighter.highlight(DOORS))
                .filteredOn(found -> found.span().offset() == at(piece).offset())
                .map(Highlight::role)
                .containsExactly(role);
    }

    @Test
    void completionKnowsWhichIsMeant() {
        assertThat(proposed("Effect(open(")).contains("1", "2").doesNotContain("front");
        assertThat(proposed("Effect(open(k, d), open(")).contains("d", "front").doesNotContain("1");
        assertThat(proposed("Effect(open(k, d), count(1 + ")).containsExactly("k");
        assertThat(proposed("Causation(")).containsExactly("founded");
        assertThat(proposed("Constraint(")).contains("open", "count", "forall");
    }

    @Test
    void theFormatterSpacesSignsAndKeepsASubtractionApart() {
        String text = "Causes(p(n+1)&n -1>=2*n,-q(n- 1)).\n";

        assertThat(TextEdit.apply(
                        text,
                        Formatter.format(text).changes().stream()
                                .map(change -> new TextEdit(change.span(), change.space()))
                                .toList()))
                .isEqualTo("Causes(p(n + 1) & n - 1 >= 2 * n, -q(n - 1)).\n");
    }
}
