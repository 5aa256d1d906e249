package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    private static Run explain(String domain, String... arguments) {
        return Run.piping(
                Domains.read(domain),
                Stream.concat(Stream.of("explain", "-"), Stream.of(arguments)).toArray(String[]::new));
    }

    @Test
    void theBananaGoesWithTheMonkey() {
        Run run = explain("valid/monkey", "goto(1,2)", "at(banana,1)");
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("hasbanana is true before")
                .containsSubsequence(
                        "- the action makes at(monkey, 1) true\n",
                        "line 24: Effect(goto(X, Y), true, at(monkey, X))",
                        "- a rule makes at(banana, 1) true, given hasbanana & at(monkey, 1)\n",
                        "line 20: Causes(hasbanana & at(monkey, X), at(banana, X))");
    }

    @Test
    void goesThroughADefinition() {
        assertThat(explain("valid/blocks-hand", "stack(1, 2)", "handempty").out())
                .containsSubsequence("makes on(1, 2) true", "makes holding(1) false", "handempty is true", "Defined(");
    }

    @Test
    void quotesAFunctionalAsWritten() {
        String text = "Domain(l, {1, 2}). Fluent(at(x), l(x)).\nFunctional(at(x), x).\n"
                + "Action(go). Precond(go, at(1)). Effect(go, true, at(2)).";
        assertThat(Run.piping(text, "explain", "-", "go", "at(1)").out())
                .contains("makes at(1) false, given at(2)\n", "line 2: Functional(at(x), x)");
    }

    @Test
    void saysWhyAnAtomStays() {
        assertThat(explain("valid/monkey", "goto(1,2)", "haswater").out())
                .isEqualTo("goto(1, 2) leaves haswater unchanged: nothing causes it to change\n");
        assertThat(explain("valid/monkey", "climb(1)", "at(box,1)").out())
                .startsWith("climb(1) leaves at(box, 1) unchanged: it is already true\n")
                .contains("Causes(onbox(X), at(box, X))");
    }

    @Test
    void withoutAnAtomExplainsAll() {
        assertThat(explain("valid/monkey", "goto(1,2)").out().lines().filter(line -> line.startsWith("goto")))
                .hasSize(8);
        assertThat(explain("valid/blocked-effect", "set").out())
                .containsSubsequence("set has an outcome only if -q", "Causes(q, -p)", "set makes p true");
        assertThat(explain("valid/self-cause", "wait").out())
                .containsSubsequence("wait leaves p undetermined", "in one outcome", "Causes(p, p)");
        assertThat(Run.piping("Action(a). Precond(a, true).", "explain", "-", "a"))
                .isEqualTo(new Run(0, "a changes nothing\n", ""));
    }

    @Test
    void aContradictoryActionLeavesTheOthersExplained() {
        Run other = explain("faulty/blocks-hand-as-printed", "pickup(1)", "ontable(1)");
        assertThat(other.out()).startsWith("pickup(1) makes ontable(1) false\n");
        assertThat(other.err()).contains("[contradictory-effects]");
        Run faulty = explain("faulty/blocks-hand-as-printed", "putdown(2)");
        assertThat(faulty.out())
                .startsWith("putdown(2) has no possible outcome")
                .contains("holding(2) is true before", "Causes(holding(x), -ontable(x))");
        assertThat(Stream.of(other, faulty)).allMatch(run -> run.status() == 1);
    }

    @Test
    void anInstanceThatCannotStartFails() {
        Run run = Run.piping("Static(p). Axiom(p). Action(a). Precond(a, -p).", "explain", "-", "a");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("a can never be done", "an axiom requires p", "the precondition requires -p");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fly(1)|onFloor|there is no action fly; the domain has goto,",
                "goto|onFloor|goto is not an instance of goto(X, Y): it takes 2 arguments, not 0",
                "goto(1,1)|onFloor|goto(1, 1) is not an instance of goto(X, Y): the declaration requires X != Y",
                "goto(1,2)|hungry|there is no fluent hungry; the domain has onFloor,",
                "goto(1,2)|at(kiwi,1)|at(kiwi, 1) is not an atom of at(M, X): kiwi is not in the type object",
                "goto(1,2)|at(box|is not an atom like",
                "goto(1,2)|--graph|it takes no instance"
            })
    void refusesBadArguments(String instance, String atom, String message) {
        Run run = explain("valid/monkey", instance, atom);
        assertThat(run.err()).contains(message);
        assertThat(run).isEqualTo(new Run(2, "", run.err()));
    }

    @Test
    void refusesAStaticAndAMissingInstance() {
        assertThat(explain("valid/gears", "spin(g1)", "meshed(g1,g2)"))
                .isEqualTo(Run.refusal("meshed is a static relation, which no action changes"));
        assertThat(explain("valid/gears").status()).isEqualTo(2);
    }

    @Test
    void errorsBeforeAnyInstanceComeAlone() {
        for (Run run :
                new Run[] {Run.piping(Run.ERROR, "explain", "-", "a"), explain("faulty/no-legal-state", "drop(a)")}) {
            assertThat(run.err()).contains(": error: ");
            assertThat(run).isEqualTo(new Run(1, "", run.err()));
        }
    }

    @Test
    void aGraphIsSvgIfItsFileIsNamedSo(@TempDir Path folder) throws Exception {
        assertThat(Run.in(folder, Run.CLEAN, "explain", "-", "--graph", "-o", "g.SVG"))
                .isEqualTo(new Run(0, "", ""));
        String tooLarge = IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> "Fluent(p" + i + "). ")
                .collect(Collectors.joining());
        Run refused = Run.in(folder, tooLarge, "explain", "-", "--graph", "-o", "g.SVG");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("write it as DOT");
        assertThat(Files.readString(folder.resolve("g.SVG")))
                .startsWith("<svg")
                .contains(">öffne</text>", ">tür</text>");
    }

    @Test
    void aGraphReplacesItsFileOnlyOnSuccess(@TempDir Path folder) throws Exception {
        assertThat(Run.in(folder, Run.CLEAN, "explain", "-", "--graph", "-o", "g.dot"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Run.in(folder, Run.ERROR, "explain", "-", "--graph", "-o", "g.dot")
                        .status())
                .isOne();
        assertThat(Files.readString(folder.resolve("g.dot")))
                .startsWith("digraph")
                .contains("\"öffne\" -> \"tür\"");
    }
}
