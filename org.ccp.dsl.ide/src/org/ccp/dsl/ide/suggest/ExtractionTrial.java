package org.ccp.dsl.ide.suggest;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.discover.Discovery;
import org.ccp.compiler.discover.Extraction;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Severity;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.ExtractionEdits;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.narration.Quotation;

/** Writes an extraction down, reads the result again, and accepts it if it means the same and has no new warning. */
final class ExtractionTrial {
    private static final int MOST_NEW_SAMPLES = 3;

    private final DomainAtHand atHand;
    private final Analysis domain;
    private final Discovery discovery;
    private final ExtractionEdits writer;
    private final Cancellation cancellation;

    ExtractionTrial(DomainAtHand atHand, Discovery discovery, Cancellation cancellation) {
        this.atHand = atHand;
        this.discovery = discovery;
        this.cancellation = cancellation;
        domain = atHand.domain();
        writer = new ExtractionEdits(domain, cancellation);
    }

    Optional<RuleExtraction> best() {
        return discovery.extract(writer::canDrop, writer::canDefine, this::judge);
    }

    private Optional<RuleExtraction> judge(Extraction extraction) {
        Set<String> defined = extraction.definitions().stream()
                .map(definition -> definition.head().symbol())
                .collect(Collectors.toSet());
        List<FileEdits> files = new ArrayList<>();
        for (ProblemsOfFile file : atHand.files()) {
            List<TextEdit> edits = new ArrayList<>(files.isEmpty() ? writer.of(extraction) : List.of());
            edits.addAll(file.without(defined));
            if (!edits.isEmpty()) {
                files.add(new FileEdits(file.origin().file(), file.text(), TextEdit.inOrder(edits)));
            }
        }
        Analysis after = analyze(files.get(0));
        for (int round = 0; round < MOST_NEW_SAMPLES && !moreSamples(after).isEmpty(); round++) {
            FileEdits own = files.get(0);
            files.set(
                    0,
                    new FileEdits(
                            own.path(),
                            own.text(),
                            TextEdit.inOrder(Stream.concat(own.edits().stream(), moreSamples(after).stream())
                                    .toList())));
            after = analyze(files.get(0));
        }
        if (hasNewFault(after)
                || after.description().filter(discovery::keepsTransitions).isEmpty()) {
            return Optional.empty();
        }
        boolean assumed =
                atHand.starts().isEmpty() && !writer.statements(extraction).isEmpty();
        return Optional.of(
                new RuleExtraction(files, summary(extraction, after), assumed, diagnostics(extraction, assumed)));
    }

    private Analysis analyze(FileEdits edited) {
        return Analyzer.standalone()
                .analyze(edited.result(), domain.files().origin(), Purpose.DIAGNOSTICS, cancellation);
    }

    /**
     * With rules, an action may need more different objects than the samples have. These edits add one to each type that it
     * has several parameters of, if no problem uses that type's objects.
     */
    private List<TextEdit> moreSamples(Analysis after) {
        return after.diagnostics().stream()
                .filter(found -> found.code() == Code.NEVER_EXECUTABLE && hasNewFault(after))
                .flatMap(found -> writer.crowdedTypes(((Declaration) found.subject()).getName()).stream())
                .distinct()
                .filter(type -> atHand.files().stream()
                        .allMatch(file ->
                                file.starts().isEmpty() || file.replacedTypes().contains(type.getName())))
                .map(type -> writer.addSample(type, after))
                .toList();
    }

    private boolean hasNewFault(Analysis after) {
        Multiset<String> faults = faults(after);
        return !faults.isEmpty()
                && !Multisets.containsOccurrences(
                        faults(Analyzer.standalone().analyze(domain.resource(), cancellation)), faults);
    }

    /** Places and witnesses change with the text, so a fault is known by its code and the name that it marks. */
    private static Multiset<String> faults(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(found -> found.severity() != Severity.INFO)
                .map(found -> found.code() + (found.subject() instanceof Declaration marked ? marked.getName() : ""))
                .collect(Collectors.toCollection(HashMultiset::create));
    }

    private String summary(Extraction extraction, Analysis after) {
        int rules = writer.statementCount(extraction);
        return Counts.of(effectCount(domain), "effect") + " became " + effectCount(after)
                + (rules == 0 ? "" : ", and " + Counts.of(rules, "rule"));
    }

    private static int effectCount(Analysis analysis) {
        return analysis.description()
                .orElseThrow()
                .statements(Statement.Effect.class)
                .size();
    }

    private List<Diagnostic> diagnostics(Extraction extraction, boolean assumed) {
        Map<Optional<Statement>, List<Span>> saved = new LinkedHashMap<>();
        extraction.dropped().forEach((effect, reason) -> saved.computeIfAbsent(reason, key -> new ArrayList<>())
                .add(writer.placeOf(effect)));
        Map<Statement, String> added = writer.statements(extraction);
        String doubt = assumed ? "; " + RuleExtraction.ASSUMED : "";
        List<Diagnostic> found = new ArrayList<>();
        saved.forEach((reason, places) -> {
            boolean one = places.size() == 1;
            String claim = reason.map(rule -> (one ? "follows" : "follow") + " from "
                            + (added.containsKey(rule)
                                    ? added.get(rule) + doubt
                                    : "the rule in " + Quotation.withPlace(domain.sources(), rule.span())))
                    .orElse((one ? "never changes" : "never change") + " anything");
            found.add(new Diagnostic(
                            Code.DERIVABLE_EFFECTS,
                            (one ? "this effect " : "this effect and " + (places.size() - 1) + " more ") + claim,
                            places.get(0),
                            domain.model())
                    .withRelated(places.stream()
                            .skip(1)
                            .map(place -> new Diagnostic.Related("this one too", place))
                            .toList()));
        });
        added.forEach((rule, text) -> {
            if (!saved.containsKey(Optional.of(rule))) {
                Span fluent = domain.description()
                        .orElseThrow()
                        .symbol(((Statement.Rule) rule).head().atom().symbol())
                        .span();
                found.add(new Diagnostic(
                        Code.DERIVABLE_EFFECTS,
                        "the other rules give the same transitions only together with " + text + doubt,
                        fluent,
                        domain.model()));
            }
        });
        return found;
    }
}
