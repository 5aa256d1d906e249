package org.ccp.dsl.ide.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.live.LiveState.Status;
import org.junit.jupiter.api.Test;

class LiveAnalysisTest {
    private static final String GOOD = "Fluent(p) Action(a) Precond(a, true) Effect(a, true, p)";
    private static final String OTHER = GOOD.replace(", p)", ", -p)");

    private final List<Consumer<Cancellation>> scheduled = new ArrayList<>();
    private final List<Duration> delays = new ArrayList<>();
    private final List<LiveState> states = new ArrayList<>();
    private final List<Throwable> faults = new ArrayList<>();
    private volatile long now;
    private Runnable onceChecked = () -> {};

    private final LiveAnalysis live = new LiveAnalysis(GOOD, new LiveHost() {
        @Override
        public Runnable schedule(Duration delay, Consumer<Cancellation> work) {
            delays.add(delay);
            scheduled.add(work);
            return () -> scheduled.remove(work);
        }

        @Override
        public Duration budget() {
            return Duration.ofSeconds(1);
        }

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public void stateChanged() {
            states.add(live.state());
            if (live.state().matchesText()) {
                Runnable action = onceChecked;
                onceChecked = () -> {};
                action.run();
            }
        }

        @Override
        public void reportFault(Throwable fault) {
            faults.add(fault);
        }
    });

    private void work() {
        scheduled.remove(0).accept(Cancellation.NEVER);
    }

    @Test
    void publishesFirstWithoutTheSolverAndThenWithIt() {
        live.start();
        work();
        assertThat(states)
                .extracting(LiveState::status)
                .containsExactly(Status.WORKING, Status.WORKING, Status.CURRENT);
        Analysis checked = states.get(1).current().orElseThrow();
        Analysis solved = states.get(2).current().orElseThrow();
        assertThat(checked.compilation()).isEmpty();
        assertThat(solved.compilation()).isPresent();
        assertThat(solved.model()).isSameAs(checked.model());
    }

    @Test
    void aBurstOfEditsIsAnalyzedOnceAfterAPause() {
        live.edit("F");
        live.edit("Fl");
        live.edit(OTHER);
        assertThat(scheduled).hasSize(1);
        assertThat(delays).containsOnly(LiveAnalysis.PAUSE);
        work();
        assertThat(live.state().current().orElseThrow().text()).isEqualTo(OTHER);
    }

    @Test
    void anEditMakesTheAnalysisStaleAndAnErrorKeepsTheLastCompilation() {
        live.start();
        work();
        live.edit("Fluent(");
        assertThat(live.state().current()).isEmpty();
        assertThat(live.state().analysis().orElseThrow().text()).isEqualTo(GOOD);
        work();
        assertThat(live.state().status()).isEqualTo(Status.CURRENT);
        assertThat(live.state().current().orElseThrow().hasErrors()).isTrue();
        assertThat(live.state().lastCompiled().orElseThrow().text()).isEqualTo(GOOD);
    }

    @Test
    void anEditThatChangesNothingCostsNothing() {
        live.start();
        work();
        live.edit(GOOD);
        assertThat(scheduled).isEmpty();
        assertThat(live.state().status()).isEqualTo(Status.CURRENT);
    }

    @Test
    void anEditWhileSolvingDropsThatWork() {
        live.start();
        onceChecked = () -> live.edit(OTHER);
        work();
        assertThat(live.state().status()).isEqualTo(Status.WORKING);
        assertThat(live.state().current()).isEmpty();
        assertThat(live.state().lastCompiled()).isEmpty();
        work();
        assertThat(live.state().lastCompiled().orElseThrow().text()).isEqualTo(OTHER);
    }

    @Test
    void runningOutOfTimeKeepsTheChecksAndARestartGoesOn() {
        live.start();
        onceChecked = () -> now += Duration.ofSeconds(2).toNanos();
        work();
        assertThat(live.state().status()).isEqualTo(Status.OUT_OF_TIME);
        Analysis checked = live.state().current().orElseThrow();
        live.start();
        work();
        assertThat(live.state().status()).isEqualTo(Status.CURRENT);
        assertThat(live.state().lastCompiled().orElseThrow().model()).isSameAs(checked.model());
    }

    @Test
    void theUserCanCancel() {
        live.start();
        scheduled.remove(0).accept(() -> true);
        assertThat(live.state().status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void stoppingWithdrawsTheWork() {
        live.edit(OTHER);
        live.stop();
        assertThat(scheduled).isEmpty();
        assertThat(live.state().status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void aFaultIsReportedOnce() {
        IllegalStateException fault = new IllegalStateException();
        live.start();
        scheduled.remove(0).accept(() -> {
            throw fault;
        });
        assertThat(live.state().status()).isEqualTo(Status.FAILED);
        assertThat(faults).containsExactly(fault);
    }

    @Test
    void awaitingSkipsThePauseAndIsShared() {
        live.edit(OTHER);
        Analysis checked = live.awaitChecked(Cancellation.NEVER);
        assertThat(checked.text()).isEqualTo(OTHER);
        assertThat(live.awaitChecked(Cancellation.NEVER)).isSameAs(checked);
        work();
        assertThat(live.awaitChecked(Cancellation.NEVER).model()).isSameAs(checked.model());
    }

    @Test
    void awaitingFollowsAnEditAndCanBeCancelled() {
        assertThatThrownBy(() -> live.awaitChecked(() -> true)).isInstanceOf(CancellationException.class);
        AtomicInteger polls = new AtomicInteger();
        Analysis checked = live.awaitChecked(() -> {
            if (polls.incrementAndGet() == 2) {
                live.edit(OTHER);
            }
            return false;
        });
        assertThat(checked.text()).isEqualTo(OTHER);
    }

    @Test
    void aBuildOfThePresentTextCompletesTheLiveAnalysis() {
        live.start();
        assertThat(live.awaitSolved(OTHER, Cancellation.NEVER)).isEmpty();
        Analysis built = live.awaitSolved(GOOD, Cancellation.NEVER).orElseThrow();
        assertThat(live.state().current()).containsSame(built);
        assertThat(live.state().status()).isEqualTo(Status.CURRENT);
        assertThat(scheduled).isEmpty();
    }
}
