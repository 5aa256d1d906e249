package org.ccp.dsl.ide.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.model.Span;
import org.junit.jupiter.api.Test;

class TypingTest {
    private static String toggle(String text, int offset, int length) {
        return TextEdit.apply(text, LineComments.toggle(text, new Span(offset, length)));
    }

    @Test
    void togglingTwiceRestoresTheText() {
        String text = "a\r\n\r\n  b\r\n% c";
        String commented = toggle(text, 0, text.length());
        assertThat(commented).isEqualTo("% a\r\n\r\n%   b\r\n% % c");
        assertThat(toggle(commented, 0, commented.length())).isEqualTo(text);
    }

    @Test
    void aSelectionThatEndsAtALineStartLeavesThatLine() {
        assertThat(toggle("a\nb\n", 0, 2)).isEqualTo("% a\nb\n");
        assertThat(toggle("a\nb\n", 2, 0)).isEqualTo("a\n% b\n");
        assertThat(toggle("", 0, 0)).isEmpty();
    }

    @Test
    void commentsUseTheSignOfTheText() {
        assertThat(toggle("// a\nb", 5, 0)).isEqualTo("// a\n// b");
        assertThat(toggle("  //a\n% b", 0, 9)).isEqualTo("  a\nb");
    }

    @Test
    void indentsInsideABracketAndReturnsAfterIt() {
        assertThat(Indentation.after("Precond(a(x),")).hasSize(4);
        assertThat(Indentation.after("Precond(a(x),\n  p(x) &")).hasSize(2);
        assertThat(Indentation.after("Precond(a,\n    (p |")).hasSize(8);
        assertThat(Indentation.after("Precond(a,\n    (p |\n        q) &")).hasSize(4);
        assertThat(Indentation.after("Precond(a, (p |\n        q) &")).hasSize(4);
        assertThat(Indentation.after("\tPrecond(a,\n\t    p)")).isEqualTo("\t");
    }

    @Test
    void bracketsInCommentsAndInEarlierStatementsDoNotCount() {
        assertThat(Indentation.after("Fluent(p) % (")).isEmpty();
        assertThat(Indentation.after("Fluent(p\nFluent(q))")).isEmpty();
    }
}
