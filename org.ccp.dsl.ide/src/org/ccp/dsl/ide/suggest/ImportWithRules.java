package org.ccp.dsl.ide.suggest;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.Discovery;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.importing.ImportResult;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;

/**
 * A literal import after its rules have been extracted.
 *
 * @param remark what was done, or why nothing was
 * @param domain the analysis of the domain as it will be written, whose only diagnostics are forgotten effects
 */
public record ImportWithRules(ImportResult result, String remark, Analysis domain) {
    private static final Pattern LINE_BREAK = Pattern.compile("\\n +");

    /** The literal import must start with a domain. Its files need not have been written to the folder. */
    public static ImportWithRules of(ImportResult literal, Path folder, Cancellation cancellation) {
        Map<Path, String> texts = new LinkedHashMap<>();
        literal.files().forEach(file -> texts.put(TextOrigin.identity(folder.resolve(file.name())), file.text()));
        List<TextOrigin> origins = literal.files().stream()
                .map(file -> new TextOrigin(
                        Optional.of(folder.resolve(file.name())), path -> Optional.ofNullable(texts.get(path))))
                .toList();
        DomainAtHand atHand = DomainAtHand.of(
                Analyzer.standalone()
                        .analyzeWithoutSolver(literal.files().get(0).text(), origins.get(0), cancellation),
                cancellation);
        for (int index = 1;
                index < origins.size()
                        && atHand.domain()
                                .description()
                                .filter(Discovery::isTooLarge)
                                .isEmpty();
                index++) {
            atHand.addIncluder(literal.files().get(index).text(), origins.get(index), cancellation);
        }
        Suggestions suggestions = new Suggestions(atHand, cancellation);
        Optional<RuleExtraction> extraction = suggestions.extraction();
        Map<String, String> changed = new HashMap<>();
        extraction.ifPresent(
                found -> found.files().forEach(file -> changed.put(file.name(), laidOutAnew(file.result()))));
        List<ImportResult.ImportedFile> files = literal.files().stream()
                .map(file -> new ImportResult.ImportedFile(file.name(), changed.getOrDefault(file.name(), file.text())))
                .toList();
        Analysis written = Analyzer.standalone().link(files.get(0).text(), origins.get(0), cancellation);
        return new ImportWithRules(
                new ImportResult(files, literal.warnings()),
                extraction.map(RuleExtraction::report).orElseGet(suggestions::whyNoExtraction),
                written.withDiagnostics(suggestions.forgotten(written)));
    }

    /** Statements have become shorter, so the formatter chooses their line breaks again. */
    private static String laidOutAnew(String text) {
        StringBuilder joined = new StringBuilder();
        boolean afterComment = false;
        for (Token token : Scanner.scan(text)) {
            joined.append(!afterComment && LINE_BREAK.matcher(token.text(text)).matches() ? " " : token.text(text));
            afterComment = token.kind().isComment();
        }
        return TextEdit.apply(
                joined.toString(), Formatting.of(joined.toString()).edits());
    }
}
