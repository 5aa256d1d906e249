package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.formatting.Formatter;
import org.ccp.dsl.source.TextOrigin;

/** Imports texts for the tests, and compiles what comes out. */
final class Imported {
    private Imported() {}

    /** The inputs are called d.pddl, p1.pddl, p2.pddl and so on. */
    static ImportResult of(String domain, String... problems) {
        return of(new ImportInput(Path.of("d.pddl"), domain), Path.of(""), problems);
    }

    static ImportResult of(ImportInput domain, Path folder, String... problems) {
        List<ImportInput> inputs = new ArrayList<>();
        for (String problem : problems) {
            inputs.add(new ImportInput(Path.of("p" + (inputs.size() + 1) + ".pddl"), problem));
        }
        return PddlImport.of(domain, inputs, folder, Cancellation.NEVER);
    }

    static String text(ImportResult result, int index) {
        return result.files().get(index).text();
    }

    /** Writes the files, and analyses each. None may have an error, or be laid out otherwise than by the formatter. */
    static List<Analysis> analyze(ImportResult result, Path folder) {
        List<Analysis> analyses = new ArrayList<>();
        for (ImportResult.ImportedFile file : result.files()) {
            Analysis analysis = Analyzer.standalone()
                    .analyze(
                            file.text(),
                            TextOrigin.of(write(folder.resolve(file.name()), file.text())),
                            Purpose.INSTANCES,
                            Cancellation.NEVER);
            assertThat(analysis.diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .map(Diagnostic::message))
                    .as("%s%n%s", text(result, 0), file.text())
                    .isEmpty();
            assertThat(Formatter.format(file.text()).changes()).as(file.text()).isEmpty();
            analyses.add(analysis);
        }
        return analyses;
    }

    /** The analysis of the last file, which is a problem's. */
    static Analysis last(ImportResult result, Path folder) {
        return Iterables.getLast(analyze(result, folder));
    }

    static Statement.Problem problem(Analysis analysis) {
        return analysis.description()
                .orElseThrow()
                .statements(Statement.Problem.class)
                .get(0);
    }

    static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
