package org.ccp.dsl.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ccp.compiler.control.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The page on diagnostics keeps up with the code. */
class DocumentedTest {
    private static final Path PAGE = Path.of("../docs/diagnostics.md");

    @ParameterizedTest
    @EnumSource
    void everyCodeIsExplained(Code code) throws IOException {
        assertThat(Files.readString(PAGE)).contains("\n| `" + code.id() + "`");
    }

    @Test
    void everyLimitIsStatedAndNoOther() throws IOException {
        String page = Files.readString(PAGE);
        List<String> stated = Pattern.compile("(?<=[| ] |after )\\d[\\d,]*(?= \\|| steps)")
                .matcher(page.substring(page.indexOf("## Limits")))
                .results()
                .map(found -> found.group())
                .toList();
        LongStream ofText = LongStream.of(
                Limits.CHARACTERS,
                Limits.NESTING,
                Limits.NESTING,
                Limits.OBJECTS,
                Limits.INCLUDED_FILES,
                Limits.COST,
                Limits.RANGE_DIGITS);
        assertThat(stated)
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.concat(ofText, Stream.of(Limit.values()).mapToLong(Limit::most))
                                .mapToObj(Limits::format)
                                .toList());
    }
}
