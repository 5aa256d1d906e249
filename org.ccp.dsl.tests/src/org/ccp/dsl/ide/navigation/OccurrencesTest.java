package org.ccp.dsl.ide.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.testing.Caret;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OccurrencesTest {
    private static String marked(String text) {
        Caret caret = Caret.in(text);
        return TextEdit.apply(
                caret.text(),
                Occurrences.at(caret.analysis(), caret.offset()).stream()
                        .map(span -> TextEdit.insert(span.offset(), "*"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Domain(t, {t}). Axiom(t^(t)). % t                 # Domain(*t, {t}). Axiom(*t(t)). % t
            Domain(t, {t}). Axiom(t(^t)).                     # Domain(t, {*t}). Axiom(t(*t)).
            Domain(t, {1..3}). Domain(u, {2}). Axiom(t(^2)).  # Domain(t, {*1..3}). Domain(u, {*2}). Axiom(t(*2)).
            Causes(p(^x) & exists(x, t) p(x), q(x)).          # Causes(p(*x) & exists(x, t) p(x), q(*x)).
            Fluent(^p). Causes(p, -p). Axiom(p                # Fluent(*p). Causes(*p, -*p). Axiom(p
            Flu^ent(p).                                       # Fluent(p).
            Axiom(^q).                                        # Axiom(q).
            ^                                                 # ''
            """)
    void marksWhatMeansTheSame(String text, String expected) {
        assertThat(marked(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            & do^or(from      # Static(^door
            at(ro^bot, to)    # {^robot}
            at(robot, to^)    # Effect(go(from, ^to)
            thing) at(^t, r)  # exists(^t
            ^ball + {         # Domain(^ball
            """)
    void findsTheDeclaration(String use, String declaration) {
        Caret caret = Caret.inRooms(use);
        assertThat(Mention.declaration(caret.analysis(), caret.offset()).map(Span::offset))
                .contains(Caret.inRooms(declaration).offset());
    }
}
