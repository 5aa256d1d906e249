package org.ccp.dsl.ide.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the solver's work after an edit, by how often it asks whether to go on. It asks for every instance. */
class KeptWorkTest {
    private static final int OBJECTS = 25;
    private static final int INSTANCES = OBJECTS * OBJECTS;

    private static final String THEORY =
            """
            Domain(n, {1..%d}) Static(next(x, y), n(x) & n(y)) Defined(next(x, y), y = x + 1)
            Fluent(at(x), n(x)) Fluent(seen(x), n(x)) Fluent(p) Fluent(q) Causes(p, q)
            """
                    .formatted(OBJECTS);
    private static final String JUMP =
            """
            Action(jump(x, y), n(x) & n(y)) Precond(jump(x, y), at(x)) Effect(jump(x, y), seen(y))
            """;
    private static final String SMALL = "Action(set) Precond(set, -p) Effect(set, p)\n";
    private static final String PROBLEM = "Problem(start, {at(1)}, seen(2))\n";

    private static final String RING =
            """
            Domain(n, {1..5}) Static(link(x, y), n(x) & n(y)) Defined(link(x, y), x != y & x + y != 7)
            Fluent(live(x), n(x)) Fluent(closed(x), n(x)) Causes(link(x, y) & closed(x) & live(x), live(y))
            Action(jump(x), n(x)) Precond(jump(x), true) Effect(jump(x), closed(x))
            """;

    private ScriptedHost host;

    @BeforeEach
    void openTheDocument(@TempDir Path folder) {
        host = new ScriptedHost(folder);
    }

    static Stream<String> editsThatLeaveTheLargeActionAlone() {
        return Stream.of(
                "% a comment\n" + THEORY + JUMP + SMALL + PROBLEM,
                PROBLEM + SMALL + JUMP + THEORY,
                THEORY + JUMP + SMALL + PROBLEM.replace("at(1)", "at(3)"),
                THEORY + JUMP + SMALL.replace("-p)", "true)") + PROBLEM,
                THEORY + JUMP + PROBLEM,
                THEORY + "Action(look(x), n(x) & x != 3) Precond(look(x), at(x))" + JUMP + SMALL + PROBLEM);
    }

    @ParameterizedTest(name = "edit {index}")
    @MethodSource("editsThatLeaveTheLargeActionAlone")
    void anEditElsewhereNeitherSolvesNorGeneralizesAnActionAgain(String edited) {
        assertThat(workOn(THEORY + JUMP + SMALL + PROBLEM)).isGreaterThan(INSTANCES);
        assertThat(workOnGeneralOperator()).isPositive();

        assertThat(workOn(edited)).isLessThan(INSTANCES / 2);
        assertThat(workOnGeneralOperator()).isZero();
    }

    @Test
    void anEditOfAnIncludedFileDoesNotEither() {
        String problemFile = "Include(\"" + ScriptedHost.INCLUDED + "\")" + PROBLEM;
        host.edit(problemFile, THEORY + JUMP);
        host.finish();
        assertThat(workOnGeneralOperator()).isPositive();

        host.edit(problemFile, THEORY + SMALL + JUMP);

        assertThat(host.finish().compilation().orElseThrow().actions()).hasSize(2);
        assertThat(host.solverPolls()).isLessThan(INSTANCES / 2);
        assertThat(workOnGeneralOperator()).isZero();
    }

    @Test
    void otherFactsLeaveTheGeneralOperatorAlone() {
        workOn(THEORY + JUMP);
        assertThat(workOnGeneralOperator()).isPositive();

        assertThat(workOn(THEORY.replace("x + 1", "x + 2") + JUMP)).isGreaterThan(INSTANCES);
        assertThat(workOnGeneralOperator()).isZero();
    }

    @Test
    void aFaultyActionIsNotGivenItsWitnessAgain() {
        String faulty = "Fluent(p) Fluent(q) Causes(p, q) Action(jump) Precond(jump, true) Effect(jump, p & -q)";
        workOn(faulty);
        Witness first = witness();

        workOn("% moved\n" + faulty);

        assertThat(witness()).isNotEqualTo(first);
        assertThat(((Witness.NoOutcome) witness()).example()).isSameAs(((Witness.NoOutcome) first).example());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Effect(", "Effect(jump(x, y), unknown)", "Axiom(false)"})
    void whatIsKeptSurvivesAnError(String mistake) {
        workOn(THEORY + JUMP);
        workOn(THEORY + JUMP + mistake);
        assertThat(host.finish().hasErrors()).isTrue();

        assertThat(workOn(THEORY + JUMP + SMALL)).isLessThan(INSTANCES / 2);
    }

    @Test
    void onlyTheLastFewTextsAreKept() {
        workOn(THEORY + JUMP);
        for (int version = 0; version < 4; version++) {
            workOn(THEORY + "Fluent(other" + version + ")");
        }

        assertThat(workOn(THEORY + JUMP)).isGreaterThan(INSTANCES);
    }

    @Test
    void conditionsThatArePutOffDoNotHoldOnToAnOldText() {
        workOn(RING);
        assertThat(jump().putsOffConditions()).isTrue();
        WeakReference<Description> old =
                new WeakReference<>(host.finish().description().orElseThrow());

        workOn("% moved\n" + RING);
        System.gc();

        assertThat(old.get()).isNull();
        assertThat(jump().operators())
                .isEqualTo(Domains.compile(RING).actions().get(0).operators());
    }

    @Test
    void anotherDocumentSharesNothing(@TempDir Path folder) {
        workOn(THEORY + JUMP);
        host = new ScriptedHost(folder);

        assertThat(workOn(THEORY + JUMP)).isGreaterThan(INSTANCES);
    }

    @Test
    void anActionThatWasCancelledIsSolvedAnew() {
        host.edit(THEORY + JUMP, "");
        assertThat(host.work(INSTANCES / 2).status()).isEqualTo(LiveState.Status.CANCELLED);

        assertThat(workOn(THEORY + SMALL + JUMP)).isGreaterThan(INSTANCES);
        assertThat(jump().operators()).hasSize(INSTANCES);
    }

    @Test
    void aDeferredActionKeepsTheInstancesThatWereSolvedLater() {
        String large = "Domain(n, {1..28}) Fluent(at(x), n(x)) Fluent(p)"
                + JUMP.replace("x, y", "x, y, z")
                        .replace("& n(y)", "& n(y) & n(z)")
                        .replace("seen", "at");
        workOn(large);
        assertThat(jump().isDeferred()).isTrue();
        long first = polls(jump()::solved);

        workOn(SMALL + large);

        assertThat(jump().isDeferred()).isTrue();
        assertThat(polls(jump()::solved)).isLessThan(first / 4);
        assertThat(jump().operators()).hasSize(28 * 28 * 28);
    }

    private long workOn(String text) {
        host.edit(text, "");
        host.finish();
        return host.solverPolls();
    }

    private long workOnGeneralOperator() {
        return polls(cancellation -> compilation().generalizer().generalize(jump().symbol(), cancellation));
    }

    private static long polls(Consumer<Cancellation> work) {
        AtomicLong polls = new AtomicLong();
        work.accept(() -> polls.incrementAndGet() < 0);
        return polls.get();
    }

    private Witness witness() {
        return host.finish().diagnostics().stream()
                .flatMap(found ->
                        found.detail() instanceof Detail.Solved solved ? Stream.of(solved.witness()) : Stream.empty())
                .findFirst()
                .orElseThrow();
    }

    private Compilation compilation() {
        return host.finish().compilation().orElseThrow();
    }

    private CompiledAction jump() {
        return compilation().action("jump").orElseThrow();
    }
}
