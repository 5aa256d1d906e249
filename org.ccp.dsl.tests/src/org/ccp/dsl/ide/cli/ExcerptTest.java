package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.model.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void showsOnlyTheFirstLineOfARange(String end) {
        assertThat(around("one" + end + "a ", "bc" + end + "d", " e")).isEqualTo(new Excerpt("a bc", "  ^^"));
    }

    @Test
    void marksAnEmptyRangeAtTheEnd() {
        assertThat(around("ab", "", "")).isEqualTo(new Excerpt("ab", "  ^"));
    }

    @Test
    void countsCellsNotCharacters() {
        assertThat(around("\t", "p", "").underline()).isEqualTo("    ^");
        assertThat(around("猿 ", "箱", "").underline()).isEqualTo("   ^^");
        assertThat(around("u\u0308𝑥", "𝑦", "").underline()).isEqualTo("  ^");
    }

    @Test
    void clipsALongLineAroundTheRange() {
        Excerpt excerpt = around("a".repeat(5000), "HERE", "b".repeat(5000));
        assertThat(excerpt.line()).hasSizeLessThan(150).startsWith("...a").endsWith("b...");
        assertThat(excerpt.underline()).isEqualTo(" ".repeat(excerpt.line().indexOf("HERE")) + "^^^^");
    }

    @Test
    void noCharacterSteersTheTerminal() {
        assertThat(TerminalText.harmless("a\033[2J\u202E\n\tü")).isEqualTo("a\uFFFD[2J\uFFFD\uFFFD    ü");
    }

    private static Excerpt around(String before, String range, String after) {
        return Excerpt.of(before + range + after, new Span(before.length(), range.length()));
    }
}
