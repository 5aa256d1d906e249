package org.ccp.dsl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Severity;
import org.ccp.testing.Mutations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample domains say in comments what they must get: {@code % expect: CODE}, or {@code % here: CODE}. */
class DomainsTest {
    private static final Pattern NOTE = Pattern.compile("% (expect|here): ([a-z-]+)");
    private static final int MUTATIONS = 40;

    static List<Path> domains() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("domains"))) {
            return files.filter(file -> file.toString().endsWith(".ccp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("domains")
    void getsWhatItNamesAndNoOtherError(Path file) throws IOException {
        Analysis analysis = Analyzer.standalone().analyze(Files.readString(file), Cancellation.NEVER);
        List<Diagnostic> unexplained = new ArrayList<>(analysis.diagnostics());
        for (Matcher note = NOTE.matcher(analysis.text()); note.find(); ) {
            String code = note.group(2);
            boolean anywhere = "expect".equals(note.group(1));
            int line = analysis.lines().line(note.start());
            assertTrue(
                    unexplained.removeIf(found -> found.code().id().equals(code)
                            && (anywhere || analysis.lines().line(found.span().offset()) == line)),
                    file + " lacks " + code);
        }
        boolean faulty = file.getParent().endsWith("faulty");
        unexplained.removeIf(found -> found.severity() == Severity.INFO || faulty && !found.isError());
        assertEquals(List.of(), unexplained);
    }

    /** The generated parser must accept whatever the statement reader lets through. */
    @ParameterizedTest
    @MethodSource("domains")
    void survivesMutation(Path file) throws IOException {
        String original = Files.readString(file);
        Random random = new Random(original.hashCode());
        for (int i = 0; i < MUTATIONS; i++) {
            String text = Mutations.damage(original, random);
            Analysis analysis = Analyzer.standalone().analyzeWithoutSolver(text, Cancellation.NEVER);
            assertEquals(List.of(), analysis.resource().getErrors(), text);
            assertEquals(analysis.hasDomainErrors(), analysis.description().isEmpty(), text);
            assertTrue(
                    analysis.diagnostics().stream()
                            .allMatch(found -> found.span().end() <= text.length()),
                    text);
        }
    }
}
