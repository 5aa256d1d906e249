package org.ccp.dsl.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Operator;
import org.ccp.testing.Compiled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results printed in Lin (2003). Our lists hold the same atoms, in the order of their declarations. */
class PaperTablesTest {
    private static final Atom STACK = Atom.ground("stack", List.of("1", "2"));
    private static final Atom PICKUP = Atom.ground("pickup", List.of("1"));
    private static final Atom GOTO = Atom.ground("goto", List.of("1", "2"));

    @ParameterizedTest
    @CsvSource({"blocks-move, 15, 18", "blocks-hand, 19, 18", "blocks-pick-any, 19, 18", "monkey, 26, 27"})
    void countsAtomsAndInstances(String name, int atoms, int instances) throws IOException {
        var compilation = Compiled.example(name).compilation();
        assertThat(compilation.fluentAtoms()).hasSize(atoms);
        assertThat(compilation.instanceCount()).isEqualTo(instances);
        assertThat(compilation.actions().stream().flatMap(action -> action.operators().stream()))
                .hasSize(instances);
        assertThat(compilation.findings()).isEmpty();
    }

    @Test
    void example2ListsOfStack() throws IOException {
        assertTable(
                Compiled.example("blocks-move"),
                STACK,
                "ontable(1), clear(1), clear(2)",
                List.of("on(1, 2)"),
                List.of("ontable(1)", "clear(2)"),
                Map.of());
    }

    /** The paper gives clear(1) its frame axiom. The precondition makes it true, and we say so. */
    @Test
    void example2AxiomsOfStack() throws IOException {
        Compiled blocks = Compiled.example("blocks-move");
        assertThat(blocks.action("stack").successorAxioms(STACK, Cancellation.NEVER))
                .hasSize(15)
                .allMatch(axiom -> axiom.isDeterminate());
        assertThat(blocks.text(OutputFormat.SSA, STACK))
                .isEqualTo(
                        """
                        stack(1, 2):
                          Preconditions: ontable(1), clear(1), clear(2)
                          succ(on(1, 1)) <-> false
                          succ(on(1, 2)) <-> true
                          succ(on(1, 3)) <-> false
                          succ(on(2, 1)) <-> false
                          succ(on(2, 2)) <-> false
                          succ(on(2, 3)) <-> init(on(2, 3))
                          succ(on(3, 1)) <-> false
                          succ(on(3, 2)) <-> false
                          succ(on(3, 3)) <-> init(on(3, 3))
                          succ(ontable(1)) <-> false
                          succ(ontable(2)) <-> init(ontable(2))
                          succ(ontable(3)) <-> init(ontable(3))
                          succ(clear(1)) <-> true
                          succ(clear(2)) <-> false
                          succ(clear(3)) <-> init(clear(3))
                        """);
    }

    @Test
    void section51PickupFromTheTable() throws IOException {
        assertTable(
                Compiled.example("blocks-hand"),
                PICKUP,
                "handempty, ontable(1), clear(1)",
                List.of("holding(1)"),
                List.of("ontable(1)", "clear(1)", "handempty"),
                Map.of());
    }

    @Test
    void section51PickupFromAnywhere() throws IOException {
        assertTable(
                Compiled.example("blocks-pick-any"),
                PICKUP,
                "handempty, clear(1)",
                List.of("holding(1)"),
                List.of("on(1, 2)", "on(1, 3)", "ontable(1)", "clear(1)", "handempty"),
                Map.of("clear(2)", "-(on(2, 2) | on(3, 2))", "clear(3)", "-(on(2, 3) | on(3, 3))"));
    }

    @Test
    void section52Goto() throws IOException {
        assertTable(
                Compiled.example("monkey"),
                GOTO,
                "at(monkey, 2), onFloor",
                List.of("at(monkey, 1)"),
                List.of("at(monkey, 2)"),
                Map.of(
                        "at(banana, 1)", "hasbanana | at(banana, 1)",
                        "at(knife, 1)", "hasknife | at(knife, 1)",
                        "at(glass, 1)", "hasglass | at(glass, 1)",
                        "at(banana, 2)", "-hasbanana & at(banana, 2)",
                        "at(knife, 2)", "-hasknife & at(knife, 2)",
                        "at(glass, 2)", "-hasglass & at(glass, 2)"));
    }

    private static void assertTable(
            Compiled domain,
            Atom instance,
            String preconditions,
            List<String> add,
            List<String> delete,
            Map<String, String> conditional)
            throws IOException {
        Operator operator = domain.operator(instance);
        assertThat(operator.add()).map(Atom::toString).isEqualTo(add);
        assertThat(operator.delete()).map(Atom::toString).isEqualTo(delete);
        assertThat(operator.indeterminate()).isEmpty();
        assertThat(operator.conditional())
                .map(effect -> effect.atom().toString())
                .containsExactlyInAnyOrderElementsOf(conditional.keySet());
        StringBuilder conditionalLines = new StringBuilder();
        for (var effect : operator.conditional()) {
            assertAsGoodAs(conditional.get(effect.atom().toString()), effect.successor(), operator, domain);
            String formula = ExpressionPrinter.PLAIN
                    .print(effect.successor())
                    .replaceAll("\\w+(\\([^)]*\\))?", "init($0)")
                    .replace("|", "\\/");
            conditionalLines.append("    succ(" + effect.atom() + ") <-> " + formula + "\n");
        }
        assertThat(domain.text(OutputFormat.STRIPS, instance))
                .isEqualTo(
                        """
                        %s:
                          Preconditions: %s
                          Add list: %s
                          Delete list: %s
                          Conditional effects:
                        %s  Indeterminate effects:
                        """
                                .formatted(
                                        instance,
                                        preconditions,
                                        String.join(", ", add),
                                        String.join(", ", delete),
                                        conditionalLines));
    }

    /** The formulas agree wherever the operator applies if an action that needs them to differ is never executable. */
    private static void assertAsGoodAs(String papers, Expression ours, Operator operator, Compiled domain) {
        String precondition = ExpressionPrinter.PLAIN.print(operator.precondition());
        String text = ExpressionPrinter.PLAIN.print(ours);
        Compiled probes = Compiled.of(domain.analysis().text()
                + "Action(differ). Precond(differ, %s & -((%s) <-> (%s))).".formatted(precondition, papers, text)
                + "Action(hold). Precond(hold, %s & (%s)).".formatted(precondition, papers)
                + "Action(paper). Precond(paper, %s).".formatted(papers));
        assertThat(probes.action("differ").operators())
                .as("%s against %s", text, papers)
                .isEmpty();
        assertThat(probes.action("hold").operators()).hasSize(1);
        var stated = probes.analysis().description().orElseThrow().statements(Statement.Precondition.class);
        assertThat(Expressions.atoms(ours).count())
                .as("length of %s", text)
                .isLessThanOrEqualTo(
                        Expressions.atoms(stated.get(stated.size() - 1).body()).count());
    }
}
