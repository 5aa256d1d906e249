package org.ccp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.ide.outline.Folding;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.testing.Excess;
import org.ccp.testing.Mutations;
import org.ccp.testing.SavedForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every editor service copes with any text. {@code -Dccp.seeds=N} makes the run longer. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostileTextTest {
    private static final int CARETS = 12;
    private static final int FIXED = 2;

    @Test
    void mutatedExamplesBreakNothing() throws IOException {
        List<String> examples = examples();
        Set<Code> met = EnumSet.noneOf(Code.class);
        int first = Integer.getInteger("ccp.firstSeed", 0);
        for (int seed = first; seed < first + Integer.getInteger("ccp.seeds", 150); seed++) {
            Random random = new Random(seed * 7919L);
            String text = examples.get(seed % examples.size());
            for (int count = random.nextInt(3); count >= 0; count--) {
                text = random.nextInt(3) == 0 ? Mutations.damage(text, random) : Mutations.slip(text, random);
            }
            try {
                met.addAll(serve(text, random));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ":\n" + text + "\n" + failure, failure);
            }
        }
        assertThat(met).hasSizeGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource
    void aTextPastALimitIsServed(Excess excess) {
        assertThat(serve(excess.text(), new Random(1))).contains(Code.LIMIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(define (domain d))", "\0\1", "\uFEFF", "\uD835", "/*"})
    void whatIsNoDomainIsServed(String text) {
        assertThat(serve(text, new Random(1))).isSubsetOf(Code.SYNTAX);
    }

    @ParameterizedTest
    @EnumSource
    void quickFixesMendEverySavedFormAndKeepItsLineEnds(SavedForm form) {
        String text = form.text(SavedForm.FAULTY);
        for (Code code : List.of(Code.UNDECLARED, Code.MISSING_PRECOND)) {
            Analysis analysis = analyze(text);
            Diagnostic first = analysis.diagnostics().get(0);
            assertThat(first.code()).isEqualTo(code);
            text = TextEdit.apply(
                    text,
                    QuickFixes.of(analysis, first, Cancellation.NEVER).get(0).edits());
        }
        assertThat(analyze(text).hasErrors()).isFalse();
        assertThat(text).startsWith(form.text(SavedForm.DOMAIN).replace("% the end", ""));
        assertThat(lineEnds(text)).isEqualTo(lineEnds(form.text(SavedForm.DOMAIN)));
    }

    private static Set<String> lineEnds(String text) {
        return Pattern.compile("\\R")
                .matcher(text)
                .results()
                .map(end -> end.group())
                .collect(Collectors.toSet());
    }

    private static List<String> examples() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".ccp"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static List<Code> serve(String text, Random random) {
        Analysis analysis = analyze(text);
        List<Span> spans = new ArrayList<>(Folding.regions(analysis));
        analysis.diagnostics().forEach(found -> spans.add(found.span()));
        Highlighter.highlight(text).forEach(highlight -> spans.add(highlight.span()));
        String formatted = TextEdit.apply(text, Formatting.of(text).edits());
        assertThat(Formatting.of(formatted).edits()).isEmpty();
        Outline outline = Outline.of(analysis);
        Hovers hovers = new Hovers(analysis);
        for (int caret = 0; caret < CARETS; caret++) {
            int offset = random.nextInt(text.length() + 1);
            outline.at(offset);
            hovers.at(offset);
            spans.add(Completions.at(analysis, offset).typed());
            spans.addAll(Occurrences.at(analysis, offset));
            Renaming.at(analysis, offset, Neighbourhood.NONE, Cancellation.NEVER)
                    .ifPresent(renaming -> renaming.refusal("fresh"));
        }
        for (Diagnostic found : analysis.diagnostics().stream().limit(FIXED).toList()) {
            QuickFixes.of(analysis, found, patience())
                    .forEach(fix -> fix.edits().forEach(edit -> spans.add(edit.span())));
        }
        assertThat(spans).allMatch(span -> span.offset() >= 0 && span.end() <= text.length());
        return analysis.diagnostics().stream().map(Diagnostic::code).toList();
    }

    private static Analysis analyze(String text) {
        return Workers.call(() -> Analyzer.standalone().analyze(text, patience()));
    }

    /** Turns a hang in the solver into a failure that names its seed. */
    private static Cancellation patience() {
        return new Deadline(Duration.ofSeconds(Integer.getInteger("ccp.patience", 300)), Cancellation.NEVER);
    }
}
