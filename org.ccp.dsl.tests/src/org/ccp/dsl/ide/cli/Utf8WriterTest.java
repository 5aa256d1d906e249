package org.ccp.dsl.ide.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
    @Test
    void longAndShortTextsStayInOrderAndACharacterMayBeSplitBetweenTwo() throws IOException {
        String page = "caf\u00e9 ".repeat(10_000);
        String wide = Character.toString(0x1F412);
        List<String> texts = List.of("a", page, "b", page + wide.charAt(0), wide.charAt(1) + page, page, "c");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = new Utf8Writer(bytes)) {
            for (String text : texts) {
                writer.append(text);
            }
        }
        assertThat(bytes.toByteArray()).isEqualTo(String.join("", texts).getBytes(UTF_8));
    }
}
