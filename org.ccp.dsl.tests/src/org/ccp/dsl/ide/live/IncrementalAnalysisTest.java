package org.ccp.dsl.ide.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.ccp.testing.RoomFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the live analysis, which keeps results, with a fresh one after each of a sequence of edits. */
class IncrementalAnalysisTest {
    private static final int EDITS = 8;
    private static final int SEEDS = Integer.getInteger("ccp.seeds", 8);
    private static final int ROWS_OPENED = 2;

    @TempDir
    Path folder;

    private final Set<Class<?>> compared = new HashSet<>();

    @Test
    void agreesOnRandomDomains() {
        for (int seed = 0; seed < SEEDS; seed++) {
            compareOverEdits(RandomDomain.small(seed), seed);
            compareOverEdits(RandomExtendedDomain.text(seed), seed);
        }
        assertThat(compared)
                .contains(
                        Witness.Clash.class,
                        Witness.NoOutcome.class,
                        Witness.TwoOutcomes.class,
                        Generalization.NoOperator.class);
    }

    @Test
    void agreesOnADomainWithCostsAndAProblem() {
        compareOverEdits(
                RoomFiles.DOMAIN
                        + """
                Quantity(toll(x), room(x)) Facts(toll, {toll(hall) = 2, toll(den) = 1}) Cost(go(x, y), toll(y))
                Quantity(fee(x), room(x)) Facts(fee, {}) Cost(home(x), fee(x))
                Problem(in, {at(hall)}, at(den))
                """,
                1);
        assertThat(compared).contains(Generalization.LiftedOperator.class, Witness.NoValue.class);
    }

    static Stream<Arguments> editsThatReachOtherActions() {
        String flood =
                """
                Domain(level, {1..3}) Static(below(x, y), level(x) & level(y)) Fluent(wet(x), level(x)) Fluent(p)
                Causes(below(x, y) & wet(y), wet(x))
                Action(a) Precond(a, true) Effect(a, p)
                """;
        String open = "Facts(below, {below(1, 2)})";
        String tested =
                """
                Domain(n, {1..3}) Static(less(x, y), n(x) & n(y)) Fluent(q(x), n(x)) Fluent(p)
                Axiom(forall(x, n) -less(x, x))
                Axiom(forall(x, n) forall(y, n) forall(z, n) (less(x, y) & less(y, z) -> less(x, z)))
                Causes(less(x, y) & q(y), q(x))
                Action(a) Precond(a, true) Effect(a, p)
                """;
        String wide = "Action(b(v, w, x, y, z), n(v) & n(w) & n(x) & n(y) & n(z)) Precond(b(v, w, x, y, z), false)";
        return Stream.of(
                Arguments.of(flood + open, "% moved\n" + open + flood, Generalization.AcyclicFacts.class),
                Arguments.of(
                        flood + open,
                        flood + "Facts(below, {below(1, 2), below(2, 1)})",
                        Generalization.AcyclicFacts.class),
                Arguments.of(flood + open, flood, Generalization.AcyclicFacts.class),
                Arguments.of(tested, "% moved\n" + tested, Generalization.Tested.class),
                Arguments.of(tested, tested + wide, Generalization.Tested.class));
    }

    @ParameterizedTest(name = "edit {index}")
    @MethodSource("editsThatReachOtherActions")
    void agreesOnTheEvidenceOfGeneralOperators(String before, String after, Class<?> evidence) {
        ScriptedHost host = new ScriptedHost(folder);
        for (String text : List.of(before, after, before)) {
            host.edit(text, "");
            compare(host, host.finish());
        }
        assertThat(compared).contains(evidence);
    }

    private void compareOverEdits(String domain, long seed) {
        Random random = new Random(seed);
        EditedFiles files = new EditedFiles(domain, seed);
        ScriptedHost host = new ScriptedHost(folder);
        for (int edit = 0; edit <= EDITS; edit++) {
            host.edit(files.own(ScriptedHost.INCLUDED), files.included());
            if (random.nextInt(3) == 0) {
                host.work(random.nextInt(1 + (int) host.solverPolls()));
            }
            Analysis live = host.finish();
            compare(host, live);
            if (edit == 0 && live.compilation().isEmpty()) {
                return;
            }
            if (edit > 0 && (live.compilation().isEmpty() || random.nextInt(6) == 0)) {
                files.undo();
            }
            files.edit();
        }
    }

    private void compare(ScriptedHost host, Analysis live) {
        Analysis fresh =
                Analyzer.standalone().analyze(live.text(), host.origin(), Purpose.DIAGNOSTICS, Cancellation.NEVER);
        List<Object> expected = seen(fresh);
        assertThat(seen(live))
                .as(() -> live.sources().files().stream().map(SourceFile::text).collect(Collectors.joining("\n\n")))
                .isEqualTo(expected);
        expected.forEach(part -> compared.add(part.getClass()));
    }

    /** All that a user can get to see, with its places. */
    private static List<Object> seen(Analysis analysis) {
        List<Object> seen = new ArrayList<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            seen.add(List.of(diagnostic.code(), diagnostic.message(), diagnostic.span(), diagnostic.related()));
            if (diagnostic.detail() instanceof Detail.Solved solved) {
                seen.addAll(List.of(solved.finding(), solved.witness()));
            }
        }
        analysis.compilation().ifPresent(compilation -> {
            for (CompiledAction action : compilation.actions()) {
                Generalization general = compilation.generalizer().generalize(action.symbol(), Cancellation.NEVER);
                seen.addAll(List.of(action.symbol(), general));
                if (general instanceof Generalization.LiftedOperator operator) {
                    seen.addAll(operator.evidence().premises());
                    operator.evidence().tested().ifPresent(seen::add);
                }
            }
            Stream.of(OutputFormat.JSON, OutputFormat.SSA, OutputFormat.PDDL)
                    .forEach(format -> seen.add(output(format, analysis)));
            OperatorListing.of(analysis, "", false, Cancellation.NEVER)
                    .root()
                    .row()
                    .children(Cancellation.NEVER)
                    .forEach(row -> addRows(row, seen));
        });
        return seen;
    }

    private static void addRows(Row row, List<Object> seen) {
        seen.add(List.of(row.kind(), row.text(), row.note(), row.findSource(Cancellation.NEVER)));
        row.children(Cancellation.NEVER).stream().limit(ROWS_OPENED).forEach(child -> addRows(child, seen));
    }

    private static String output(OutputFormat format, Analysis analysis) {
        StringBuilder text = new StringBuilder();
        try {
            format.write(analysis, GeneratorRequest.everything("edited"), text, Cancellation.NEVER);
        } catch (RefusalException refusal) {
            return refusal.getMessage();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
