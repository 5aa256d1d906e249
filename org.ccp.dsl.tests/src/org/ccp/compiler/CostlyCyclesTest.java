package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.EffectCondition;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each way of writing the conditions that follow a cycle with the brute-force reference. */
class CostlyCyclesTest {
    private static final String GEARS =
            """
            Domain(gear, {1..3}). Static(meshed(g, h), gear(g) & gear(h) & g != h). Fluent(turning(g), gear(g)).
            Causes(g != h & meshed(g, h) & turning(g), turning(h)).
            Causes(g != h & meshed(g, h) & -turning(g), -turning(h)).
            Action(start(g), gear(g)). Precond(start(g), -turning(g)). Effect(start(g), turning(g)).
            """;

    private static final String NETWORK =
            """
            Domain(line, {1..5}). Fluent(fed(x), line(x)). Fluent(closed(x), line(x)). Fluent(supplied).
            Static(next(x, y), line(x) & line(y)). Defined(next(x, y), y = x + 1 | x = 5 & y = 1).
            Complex(live(y), line(y)).
            Defined(live(y), y = 1 & supplied
                | exists(x, line) (fed(x) & (next(x, y) & closed(x) | next(y, x) & closed(y)))).
            Causes(live(y), fed(y)). Causes(-live(y), -fed(y)).
            Action(cut). Precond(cut, supplied). Effect(cut, -supplied).
            Action(close). Precond(close, -closed(2)). Effect(close, closed(2)).
            """;

    static Stream<Arguments> domainsWithShortcutsLeftOut() {
        List<Set<Shortcut>> leftOut = List.of(
                Set.of(), Set.of(Shortcut.SOLVER_FIRST), Set.of(Shortcut.SOLVER_FIRST, Shortcut.DECISION_DIAGRAMS));
        return Stream.of(GEARS, NETWORK, "Causation(founded)." + GEARS, NETWORK + "Constraint(-(fed(3) & -fed(4))).")
                .flatMap(text -> leftOut.stream().map(shortcuts -> Arguments.of(text, shortcuts)));
    }

    @ParameterizedTest(name = "{index}: without {1}")
    @MethodSource("domainsWithShortcutsLeftOut")
    void giveWhatTheReferenceDoes(String text, Set<Shortcut> leftOut) {
        Description description = Domains.describe(text);
        Set<Shortcut> shortcuts = EnumSet.allOf(Shortcut.class);
        shortcuts.removeAll(leftOut);
        Compilation compilation = Compiler.compile(description, shortcuts, Cancellation.NEVER);
        assertThat(ReferenceCheck.verify(new BruteForce(description), compilation))
                .containsAnyOf("Conditional", "Indeterminacy");
    }

    @Test
    void aCancelledReadingLeavesTheConditionToTheNextReader() {
        CompiledAction cut = Domains.compile(NETWORK).action("cut").orElseThrow();
        EffectCondition condition =
                cut.operators().get(0).indeterminate().get(0).sufficientCondition();
        assertThat(condition.atHand()).isEmpty();
        assertThatThrownBy(() -> condition.write(() -> true)).isInstanceOf(CancellationException.class);
        assertThat(condition.write(Cancellation.NEVER)).isPresent();
    }
}
