package org.ccp.dsl.ide.suggest;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.discover.Discovery;
import org.ccp.compiler.discover.Omission;
import org.ccp.compiler.discover.OmissionRun;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;

/** What can be suggested for a domain. Its methods run the prover, and it serves one thread. */
public final class Suggestions {
    /** How long all the searches for runs may take together. A warning is given with or without its run. */
    private static final Duration RUN_PATIENCE = Duration.ofSeconds(5);

    private final DomainAtHand atHand;
    private final Cancellation cancellation;
    private final Optional<Description> description;
    private final Optional<Discovery> discovery;

    public Suggestions(DomainAtHand atHand, Cancellation cancellation) {
        this.atHand = atHand;
        this.cancellation = cancellation;
        description =
                atHand.domain().description().filter(any -> !atHand.domain().hasErrors());
        discovery = description
                .filter(domain -> !Discovery.isTooLarge(domain))
                .flatMap(domain -> Discovery.of(domain, atHand.starts(), cancellation));
    }

    /** Why nothing at all was looked for, as a sentence. */
    public Optional<String> hindrance() {
        if (description.isEmpty()) {
            return atHand.obstacle();
        }
        if (Discovery.isTooLarge(description.get())) {
            return Optional.of("Rules and forgotten effects are looked for only in domains of up to "
                    + Discovery.MOST_ACTIONS + " actions and " + Discovery.MOST_EFFECTS + " effects.");
        }
        return Optional.of(
                        "Rules and forgotten effects are looked for only if every action has a proved general operator.")
                .filter(any -> discovery.isEmpty());
    }

    /** Why no rules were looked for, as a sentence. */
    public Optional<String> obstacleToExtraction() {
        return hindrance().or(atHand::obstacle);
    }

    /** What to tell a user who asked for an extraction and gets none. */
    public String whyNoExtraction() {
        return obstacleToExtraction().orElse("No rule was found that would save an effect.");
    }

    /** Empty if no effect can be dropped, or if there is an obstacle. */
    public Optional<RuleExtraction> extraction() {
        return discovery
                .filter(any -> atHand.obstacle().isEmpty())
                .flatMap(found -> new ExtractionTrial(atHand, found, cancellation).best());
    }

    /** The hints that list an extraction, placed in the analysis of the domain or of a file that includes it. */
    public List<Diagnostic> derivable(RuleExtraction extraction, Analysis file) {
        SourceMap from = atHand.domain().sources();
        return extraction.diagnostics().stream()
                .map(found -> new Diagnostic(
                                found.code(), found.message(), file.sources().carried(found.span(), from), file.model())
                        .withRelated(found.related().stream()
                                .map(note -> new Diagnostic.Related(
                                        note.message(), file.sources().carried(note.span(), from)))
                                .toList()))
                .toList();
    }

    /** The warnings of forgotten effects, placed in any analysis that has the domain's actions. */
    public List<Diagnostic> forgotten(Analysis file) {
        List<Omission> omissions = discovery.map(Discovery::omissions).orElse(List.of());
        Cancellation patience = new Deadline(RUN_PATIENCE, cancellation);
        Supplier<List<Description>> tasks = Suppliers.memoize(() -> atHand.files().stream()
                .filter(each -> !each.starts().isEmpty())
                .min(Comparator.comparingInt(each -> each.text().length()))
                .flatMap(smallest -> Analyzer.standalone()
                        .analyzeWithoutSolver(smallest.text(), smallest.origin(), patience)
                        .description())
                .stream()
                .toList());
        return omissions.stream()
                .map(omission -> OmissionWording.of(omission, run(omission, tasks, patience), file))
                .toList();
    }

    private Optional<OmissionWording.FaultyRun> run(
            Omission omission, Supplier<List<Description>> tasks, Cancellation patience) {
        try {
            return tasks.get().stream()
                    .flatMap(task -> task.statements(Statement.Problem.class).stream()
                            .flatMap(problem -> OmissionRun.find(omission, task, problem, patience)
                                    .map(steps -> new OmissionWording.FaultyRun(problem.name(), steps))
                                    .stream()))
                    .findFirst();
        } catch (CancellationException | LimitException gaveUp) {
            cancellation.check();
            return Optional.empty();
        }
    }
}
