package org.ccp.dsl.drawing;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.stream.Collectors;
import org.ccp.dsl.graph.GraphPart;

/** Writes a picture and its legend as SVG. Names stay text, so they can be searched for and copied. */
public final class SvgWriter {
    private static final double LEAST_WIDTH = 420;

    /** How far the baseline lies below the middle of a line of text. */
    private static final double BASELINE = 0.35 * Lettering.FONT_SIZE;

    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    public static String write(GraphPart part, Picture picture) {
        double width = Math.max(LEAST_WIDTH, picture.width());
        Legend legend = new Legend(part, width);
        SvgWriter svg = new SvgWriter();
        svg.out.append(
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
                    font-family="Helvetica, Arial, sans-serif" font-size="%3$s" text-anchor="middle">
                <title>Causal graph</title>
                <rect width="100%%" height="100%%" fill="%4$s"/>
                """
                        .formatted(
                                number(Math.ceil(width)),
                                number(Math.ceil(picture.height() + legend.height())),
                                Lettering.FONT_SIZE,
                                colour(Ink.PAPER)));
        Spot centred = new Spot((width - picture.width()) / 2, 0);
        svg.group("edges", centred, picture.edges().values());
        svg.group("symbols", centred, picture.symbols().values());
        svg.group("legend", new Spot(0, picture.height()), legend.figures());
        return svg.out.append("</svg>\n").toString();
    }

    private void group(String id, Spot origin, Collection<Figure> figures) {
        out.append("<g id=\"%s\" transform=\"translate(%s)\">\n".formatted(id, pair(origin)));
        for (Figure figure : figures) {
            out.append("  <g>\n    <title>%s</title>\n".formatted(escaped(figure.meaning())));
            figure.curves().forEach(this::curve);
            figure.lettering().ifPresent(this::text);
            out.append("  </g>\n");
        }
        out.append("</g>\n");
    }

    private void curve(Curve curve) {
        String pieces = curve.spots().stream().skip(1).map(SvgWriter::pair).collect(Collectors.joining(" "));
        out.append("    <path d=\"M%s C%s%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\""
                .formatted(
                        pair(curve.spots().get(0)),
                        pieces,
                        curve.fill().isPresent() ? " Z" : "",
                        curve.fill().map(SvgWriter::colour).orElse("none"),
                        colour(curve.ink()),
                        number(curve.thickness())));
        if (!curve.dashes().isEmpty()) {
            out.append(curve.dashes().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
        }
        out.append("/>\n");
    }

    private void text(Lettering lettering) {
        Spot centre = lettering.box().centre();
        out.append("    <text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>\n"
                .formatted(
                        number(centre.x()),
                        number(centre.y() + BASELINE),
                        colour(lettering.ink()),
                        escaped(lettering.text())));
    }

    private static String escaped(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }

    private static String colour(Ink ink) {
        return "#%06x".formatted(ink.rgb(false));
    }

    private static String pair(Spot spot) {
        return number(spot.x()) + "," + number(spot.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
