package org.ccp.dsl.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.graph.CausalGraph;
import org.ccp.dsl.graph.GraphPart;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphLayoutTest {
    static GraphPart whole(String text) {
        return GraphPart.whole(CausalGraph.of(Domains.analyze(text), Cancellation.NEVER));
    }

    static Picture draw(GraphPart part) {
        return GraphLayout.draw(part, Cancellation.NEVER).orElseThrow();
    }

    private static Box box(Picture picture, Symbol symbol) {
        return picture.symbols().get(symbol).lettering().orElseThrow().box();
    }

    private static void assertTidy(GraphPart part) {
        Picture picture = draw(part);
        Box page = new Box(0, 0, picture.width(), picture.height());
        assertThat(picture.edges().keySet()).isEqualTo(part.edges());
        for (Symbol symbol : part.symbols()) {
            Box box = box(picture, symbol);
            assertThat(picture.symbolAt(box.centre())).contains(symbol);
            assertThat(box.width())
                    .isGreaterThan(Lettering.width(symbol.pattern().toString()));
            assertThat(picture.symbols().get(symbol).curves().get(0).spots())
                    .allMatch(page::contains)
                    .allMatch(spot -> part.symbols().stream()
                            .noneMatch(other ->
                                    other != symbol && box(picture, other).contains(spot)));
        }
        picture.edges().forEach((edge, figure) -> {
            Curve line = figure.curves().get(0);
            assertThat(figure.curves())
                    .allMatch(curve -> curve.spots().size() % 3 == 1
                            && curve.spots().stream().allMatch(page::contains));
            assertThat(line.spots().get(0))
                    .matches(box(picture, part.graph().start(edge)).inset(-1)::contains);
            assertThat(line.spots().get(line.spots().size() - 1))
                    .matches(box(picture, part.graph().end(edge)).inset(-10)::contains);
            assertThat(part.symbols())
                    .allMatch(symbol -> line.distanceTo(box(picture, symbol).centre()) > 10);
            assertThat(picture.edgeAt(line.spots().get(0), 1)).contains(edge);
        });
        assertThat(draw(part)).isEqualTo(picture);
    }

    @ParameterizedTest
    @ValueSource(strings = {"valid/monkey", "valid/gears", "valid/logistics", "extended/power"})
    void symbolsStayApartAndEdgesJoinThem(String domain) {
        assertTidy(whole(Domains.read(domain)));
    }

    @Test
    void randomDomainsAreTidyToo() {
        int edges = 0;
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 12); seed++) {
            Analysis analysis = Domains.analyze(RandomExtendedDomain.text(seed));
            if (analysis.compilation().isPresent()) {
                GraphPart whole = GraphPart.whole(CausalGraph.of(analysis, Cancellation.NEVER));
                assertTidy(whole);
                edges += whole.edges().size();
            }
        }
        assertThat(edges).isGreaterThan(50);
    }

    @Test
    void anEmptyDomainHasAnEmptyPicture() {
        assertThat(draw(whole("")).symbols()).isEmpty();
    }

    @Test
    void theLayoutCanBeCancelled() {
        GraphPart monkey = whole(Domains.read("valid/monkey"));
        assertThatThrownBy(() -> GraphLayout.draw(monkey, () -> true)).isInstanceOf(CancellationException.class);
    }
}
