package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the README and the docs to the product. */
class ManualTest {
    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            Stream<String> names =
                    docs.map(file -> "docs/" + file.getFileName()).filter(name -> name.endsWith(".md"));
            return Stream.concat(Stream.of("README.md", "examples/README.md"), names).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void domainsAndCommandsDoWhatIsShown(String name) throws IOException {
        new ManualReader(folder).follow(page(name));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(String name) throws IOException {
        assertThat(page(name).brokenLinks()).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = page("README.md").text();
        assertThat(pages().filter(name -> !name.equals("README.md")))
                .isNotEmpty()
                .allMatch(name -> readme.contains("](" + name + ") |"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.ccp.dsl/src/org/ccp/compiler",
                "org.ccp.dsl/src/org/ccp/dsl",
                "org.ccp.dsl.ide/src/org/ccp/dsl/ide",
                "org.ccp.dsl.ui/src/org/ccp/dsl/ui"
            })
    void theCodeMapNamesEveryPackage(String sources) throws IOException {
        String map = page("docs/architecture.md").text();
        Path parent = Run.ROOT.resolve(sources);
        try (Stream<Path> packages = Files.list(parent)) {
            assertThat(packages.filter(Files::isDirectory).map(one -> parent.getFileName() + "." + one.getFileName()))
                    .isNotEmpty()
                    .allMatch(name -> map.contains("`" + name + "`"), "named in docs/architecture.md");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```ccp\nCauses(p, q).\n```",
                "1. In a list:\n   ```ccp\n   Causes(p, q).\n   ```",
                "```ccp a.ccp undeclared\n" + Run.CLEAN + "\n```",
                "```ccp a.ccp\n" + Run.CLEAN + "\n```\n```ccp a.ccp\nFluent(tür).\n```",
                "```ccp examples/ferry.ccp\nFluent(sunk).\n```",
                "```console\n$ ./ccp plan examples/ferry.ccp\n```",
                "```console\n$ ./ccp plan examples/ferry.ccp\n...\nsink(taxi)\n...\n```",
                "```console\n$ ./ccp check examples/ferry.ccp\n...\n```",
                "```console\n$ ./ccp check missing.ccp\n...\n```",
                "```sh\n./ccp compile examples/ferry.ccp \\\n  --format none\n```",
                "```sh\n./ccp ide missing.ccp\n```",
                "```sh\n./ccp plan examples/ferry.ccp --planner x --problem none\n```",
                "```text\n./ccp --version\n```"
            })
    void aWrongBlockIsFound(String text) {
        ManualPage wrong = new ManualPage(folder.resolve("page.md"), text);
        assertThatThrownBy(() -> new ManualReader(folder).follow(wrong)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aBrokenLinkIsFound() throws IOException {
        Path file = Files.writeString(
                folder.resolve("page.md"), "# One, two\n[a](#one-two) [b](page.md#three) [c](no.md#one) ![d](no.png)");
        assertThat(ManualPage.read(file).brokenLinks()).containsExactly("page.md#three", "no.md#one", "no.png");
    }

    private static ManualPage page(String name) throws IOException {
        return ManualPage.read(Run.ROOT.resolve(name));
    }
}
