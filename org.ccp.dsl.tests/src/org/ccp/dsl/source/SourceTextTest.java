package org.ccp.dsl.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Random;
import org.ccp.dsl.diagnostics.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final String DOMAIN = "Fluent(tür).\r\nCauses(tür, ¬tür). % – €";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsAnEncodingAndWritesItBack(Charset charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + DOMAIN).getBytes(charset);
        SourceText source = SourceText.decode(bytes);
        assertThat(source).isEqualTo(new SourceText(DOMAIN, charset, marked));
        assertThat(source.encode(DOMAIN)).isEqualTo(bytes);
    }

    @Test
    void changesToUtf8RatherThanLoseACharacter() throws IOException {
        SourceText source = SourceText.decode(DOMAIN.getBytes("windows-1252"));
        assertThat(source.encode("p ∧ ¬q")).isEqualTo("p ∧ ¬q".getBytes(UTF_8));
    }

    @Test
    void refusesBinaryFiles() {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        for (byte[] bytes : new byte[][] {noise, new byte[64], {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0}}) {
            assertThatThrownBy(() -> SourceText.decode(bytes)).hasMessageContaining("binary file");
        }
    }

    @Test
    void refusesTruncatedUtf16() {
        assertThatThrownBy(() -> SourceText.decode(new byte[] {-1, -2, 'p', 0, 'q'}))
                .hasMessageContaining("UTF-16LE");
    }

    @Test
    void leavesAStrayControlCharacterToTheParser() throws IOException {
        assertThat(SourceText.decode("p\033".getBytes(UTF_8)).text()).isEqualTo("p\033");
    }

    @Test
    void refusesAFolder(@TempDir Path folder) {
        assertThatThrownBy(() -> SourceText.read(folder)).hasMessageContaining("folder");
    }

    @Test
    void stopsReadingAnEndlessStreamPastTheLimitEvenWithinACharacter() throws IOException {
        byte[] sign = "\u2200".getBytes(UTF_8);
        InputStream endless = new InputStream() {
            private int count;

            @Override
            public int read() {
                return sign[count++ % sign.length] & 0xff;
            }
        };
        SourceText start = SourceText.read(endless);
        assertThat(start.charset()).isEqualTo(UTF_8);
        assertThat(start.text().length()).isGreaterThan(Limits.CHARACTERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "\uFEFF"})
    void anEmptyFileIsTextButNoDomain(String text) throws IOException {
        assertThatThrownBy(SourceText.decode(text.getBytes(UTF_8))::requireDomain)
                .hasMessage("it is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(define (domain d))", ";; blocks\r\n\n( DEFINE (problem p))", "(in-package \"PDDL\")"})
    void namesPddl(String text) {
        assertThatThrownBy(new SourceText(text, UTF_8, false)::requireDomain).hasMessageContaining("PDDL");
    }

    @Test
    void pddlInACommentIsFine() throws IOException {
        SourceText source = new SourceText("% (define (domain d))\nFluent(define).", UTF_8, false);
        assertThat(source.requireDomain()).isSameAs(source);
    }
}
