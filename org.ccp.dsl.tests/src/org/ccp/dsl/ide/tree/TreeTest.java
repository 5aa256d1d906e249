package org.ccp.dsl.ide.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
    private static List<Row> rows(int from, int to) {
        return IntStream.range(from, to)
                .<Row>mapToObj(i -> new TextRow(RowKind.ADD, "p" + i, "", ""))
                .toList();
    }

    private static Stream<Node> leaves(Node node) {
        List<Node> children = node.load(Cancellation.NEVER);
        assertThat(children.size()).isLessThanOrEqualTo(Range.MOST_SIBLINGS);
        return children.isEmpty() ? Stream.of(node) : children.stream().flatMap(TreeTest::leaves);
    }

    @Test
    void rangesKeepEveryRowInOrder() {
        for (int count : new int[] {200, 201, 20_000, 20_001}) {
            assertThat(leaves(Node.root(rows(0, count))).map(Node::row).toList())
                    .isEqualTo(rows(0, count));
        }
    }

    @Test
    void aRowInSightOpensTheRangeThatItMovesTo() {
        String id = Node.root(rows(350, 351)).load(Cancellation.NEVER).get(0).id();
        Node root = Node.root(rows(0, 500));
        var folds = new Folds();
        folds.unfold(root, Set.of(id), Cancellation.NEVER);
        var ranges = root.children().orElseThrow();
        assertThat(ranges).map(folds::isOpen).containsExactly(true, false, false, true, false);
        assertThat(ranges.get(3).children().orElseThrow().get(50).id()).isEqualTo(id);
        assertThat(ranges.get(2).children()).isEmpty();
    }

    @Test
    void copiedTextHasNoRangesAndSaysIfItIsCut() {
        var ranges = Node.root(rows(0, 300)).load(Cancellation.NEVER);
        assertThat(RowText.of(ranges, Cancellation.NEVER).lines())
                .hasSize(300)
                .startsWith("p0")
                .endsWith("p299");
        var many = Node.root(rows(0, RowText.MOST_LINES + 1)).load(Cancellation.NEVER);
        assertThat(RowText.of(many, Cancellation.NEVER)).endsWith("writes all of it.)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aSourceFollowsEditsAboveAndBelow(String lineEnd) {
        String text = String.join(lineEnd, "Fluent(p).", "Fluent(q).", "Fluent(r).");
        String edited = text.replace("p", "pp").replace("r", "rr");
        assertThat(Listing.placeIn(Domains.analyze(text), edited, new Span(text.indexOf('q'), 1)))
                .isEqualTo(new Span(edited.indexOf('q'), 1));
    }

    @Test
    void aSourceFollowsEdits() {
        String text = "Fluent(p).\nFluent(q).\nFluent(r).";
        var row = new TextRow(RowKind.ADD, "q", "", "", Optional.of(new Span(18, 1)));
        var listing = new Listing(Domains.analyze(text), List.of(row), "");
        Span span = listing.root()
                .load(Cancellation.NEVER)
                .get(0)
                .source(Cancellation.NEVER)
                .orElseThrow();
        assertThat(Listing.placeIn(listing.analysis(), text + "x", span)).isEqualTo(new Span(18, 1));
        assertThat(Listing.placeIn(listing.analysis(), "q " + text, span)).isEqualTo(new Span(20, 1));
        assertThat(Listing.placeIn(listing.analysis(), "q " + text + "x", span)).isEqualTo(new Span(20, 1));
        assertThat(Listing.placeIn(listing.analysis(), "Flu", span)).isEqualTo(new Span(3, 0));
    }

    @Test
    void aNoticeNamesTheViewsOwnWorkOnceTheTextIsCompiled() {
        var analysis = Optional.of(Domains.analyze("Fluent(p)."));
        var compiled = new LiveState(LiveState.Status.CURRENT, analysis, true, analysis);
        assertThat(Stream.of(LiveState.Status.WORKING, LiveState.Status.OUT_OF_TIME)
                        .map(listed -> Notice.of(compiled, listed, "Stepping", Optional.empty())
                                .text()))
                .containsExactly("Stepping\u2026", "Stepping ran out of time.");
    }

    @Test
    void aNoticeSaysWhyWorkEnded() {
        assertThat(Stream.of(LiveState.Status.CANCELLED, LiveState.Status.OUT_OF_TIME, LiveState.Status.FAILED)
                        .map(status -> new LiveState(status, Optional.empty(), false, Optional.empty()))
                        .map(state -> Notice.of(state, LiveState.Status.CURRENT, "Stepping", Optional.empty())))
                .allMatch(notice -> notice.tone() == Notice.Tone.STOPPED && !notice.stale())
                .map(Notice::text)
                .containsExactly(
                        "Compiling was cancelled.",
                        "Compiling ran out of time.",
                        "Compiling failed. The Error Log has the details.");
    }
}
