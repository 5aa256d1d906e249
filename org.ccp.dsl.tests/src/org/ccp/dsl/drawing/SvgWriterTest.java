package org.ccp.dsl.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.ccp.dsl.graph.GraphPart;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgWriterTest {
    private static Document svg(String text) throws Exception {
        GraphPart whole = GraphLayoutTest.whole(text);
        String svg = SvgWriter.write(whole, GraphLayoutTest.draw(whole));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> texts(Document svg, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    @Test
    void namesStayTextAndEdgesShowTheirSigns() throws Exception {
        Document svg = svg(
                """
                Domain(t, {1}). Fluent(tür(x), t(x)). Fluent(script). Causes(-script, -tür(x)).
                Action(a). Precond(a, true). Effect(a, true, script).""");
        assertThat(texts(svg, "//g[@id='symbols']//text")).containsExactly("tür(x)", "script", "a");
        assertThat(texts(svg, "//g[@id='edges']/g[count(path)=3]/title"))
                .containsExactly("script being false helps to make tür false by a rule");
        assertThat(texts(svg, "//g[@id='edges']/g[path/@fill='#2a8a4a']/title")).containsExactly("a makes script true");
        assertThat(texts(svg, "//g[@id='legend']//text"))
                .containsExactly("action", "fluent", "makes true", "makes false", "by being false");
    }

    @Test
    void onlyTheCycleThatLeavesAnEffectOpenIsRed() throws Exception {
        Document svg = svg(
                """
                Fluent(p). Fluent(r). Fluent(s). Causes(p, p). Causes(r, -s). Causes(s, -r).
                Action(a). Precond(a, true).""");
        assertThat(texts(svg, "//g[@id='edges']/g[path/@stroke='#d1242f']/title"))
                .containsExactly("p helps to make p true by a rule, on a cycle that leaves an effect undetermined");
        assertThat(texts(svg, "//g[@id='edges']/g[path/@stroke='#1f6fc5']")).hasSize(2);
    }
}
