package org.ccp.dsl.ide.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.drawing.GraphLayout;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.ide.operators.IndeterminateListing;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.stepping.ChosenMoves;
import org.ccp.dsl.ide.stepping.Move;
import org.ccp.dsl.ide.stepping.StepListing;
import org.ccp.dsl.ide.tree.Folds;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class GraphSceneTest {
    private static final Cancellation NEVER = Cancellation.NEVER;

    /** The focus of each row that shows when the listing is first opened, by its label. */
    private static Map<String, String> focuses(Listing listing) {
        new Folds().unfold(listing.root(), Set.of(), NEVER);
        Map<String, String> found = new HashMap<>();
        Deque<Node> pending = new ArrayDeque<>(listing.root().children().orElseThrow());
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            GraphFocus focus = RowFocus.of(node);
            found.putIfAbsent(
                    node.row().label(),
                    focus.action().orElse("") + ">" + focus.relation().orElse(""));
            node.children().ifPresent(pending::addAll);
        }
        return found;
    }

    @Test
    void theRowsOfEachViewNameTheirActionAndFluent() {
        Analysis monkey = Domains.analyze(Domains.read("valid/monkey"));
        assertThat(focuses(OperatorListing.of(monkey, "", false, NEVER)))
                .containsEntry("climb(X)", "climb>")
                .containsEntry("goto(1, 2)", "goto>")
                .containsEntry("at(banana, 1)", "goto>at");
        assertThat(focuses(OperatorListing.of(monkey, "", true, NEVER))).containsValue("goto>at");
        Analysis open = Domains.analyze("Fluent(p). Causes(p, p). Action(a). Precond(a, true).");
        assertThat(focuses(IndeterminateListing.of(open, NEVER))).containsEntry("a leaves p undetermined", "a>p");

        Analysis lamp = Domains.analyze(
                "Fluent(on). Action(flip). Precond(flip, true). Effect(flip, true, on). Problem(go, {}, -on).");
        var taken = new ChosenMoves("go", List.of(new Move(Atom.ground("flip", List.of()))), 1);
        assertThat(focuses(StepListing.of(lamp, taken, Optional.empty(), "", NEVER)))
                .containsEntry("1. flip", "flip>")
                .containsEntry("flip", "flip>")
                .containsValue(">on");
    }

    @Test
    void aGraphThatIsTooLargeStillShowsASelection() {
        String text = IntStream.range(0, GraphLayout.MOST_ELEMENTS)
                        .mapToObj(i -> "Fluent(p" + i + "). ")
                        .collect(Collectors.joining())
                + "Action(a). Precond(a, true). Effect(a, true, p7).";
        GraphScene scene = GraphScene.of(Domains.analyze(text), NEVER);
        assertThat(scene.closeUp()).isEmpty();
        assertThat(scene.summary()).contains("too many to draw", "Select an action");

        GraphScene focused = scene.focused(new GraphFocus(Optional.of("a"), Optional.empty()), NEVER);
        assertThat(focused.closeUp().orElseThrow().symbols().keySet())
                .extracting(Symbol::name)
                .containsExactly("p7", "a");
        assertThat(focused.summary()).isEqualTo("The paths from a.");
    }
}
