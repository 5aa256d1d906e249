package org.ccp.dsl.ui.views;

import java.util.List;
import org.ccp.dsl.drawing.Curve;
import org.ccp.dsl.drawing.Figure;
import org.ccp.dsl.drawing.Ink;
import org.ccp.dsl.drawing.Lettering;
import org.ccp.dsl.drawing.Spot;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Transform;

/** Paints figures for one paint event, in the inks that suit the background. */
final class FigurePainter {
    private static final String SPECIMEN = "the quick brown fox jumps over a lazy dog";

    /** Text takes this share of its estimated width, since the estimate is generous. */
    private static final double TEXT_SHARE = 0.97;

    private static final double DIMMED = 0.27;

    private final GC gc;
    private final RGB background;
    private final double textScale;
    private Spot origin = new Spot(0, 0);
    private double zoom = 1;

    FigurePainter(GC gc, RGB background) {
        this.gc = gc;
        this.background = background;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        textScale = TEXT_SHARE * Lettering.width(SPECIMEN) / gc.textExtent(SPECIMEN).x;
    }

    /** Says where later figures have their origin, and how much they are enlarged. */
    void place(Spot newOrigin, double newZoom) {
        origin = newOrigin;
        zoom = newZoom;
    }

    void paint(Figure figure, boolean lit) {
        transform(origin, zoom);
        figure.curves().forEach(curve -> paint(curve, lit));
        figure.lettering().ifPresent(lettering -> paint(lettering, lit));
        gc.setTransform(null);
    }

    /** Paints a glow around the outline of a symbol, which is to be painted next. */
    void halo(Figure figure) {
        Curve outline = figure.curves().get(0);
        transform(origin, zoom);
        paint(new Curve(outline.spots(), outline.ink(), 6, List.of(), outline.fill()), true);
        gc.setTransform(null);
    }

    private void paint(Curve curve, boolean lit) {
        List<Spot> spots = curve.spots();
        Path path = new Path(gc.getDevice());
        path.moveTo((float) spots.get(0).x(), (float) spots.get(0).y());
        for (int i = 1; i < spots.size(); i += 3) {
            Spot first = spots.get(i);
            Spot second = spots.get(i + 1);
            Spot end = spots.get(i + 2);
            path.cubicTo(
                    (float) first.x(),
                    (float) first.y(),
                    (float) second.x(),
                    (float) second.y(),
                    (float) end.x(),
                    (float) end.y());
        }
        curve.fill().ifPresent(fill -> {
            path.close();
            gc.setBackground(colour(fill, lit));
            gc.fillPath(path);
        });
        LineAttributes line = new LineAttributes((float) curve.thickness());
        if (!curve.dashes().isEmpty()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {curve.dashes().get(0), curve.dashes().get(1)};
        }
        gc.setLineAttributes(line);
        gc.setForeground(colour(curve.ink(), lit));
        gc.drawPath(path);
        path.dispose();
    }

    /** The layout knows no font, so the system's is scaled to the room that the layout left. */
    private void paint(Lettering lettering, boolean lit) {
        gc.setTransform(null);
        Point extent = gc.textExtent(lettering.text());
        double scale = zoom * Math.min(textScale, lettering.box().width() / extent.x);
        Spot centre = origin.plus(lettering.box().centre().times(zoom));
        transform(centre.minus(new Spot(extent.x, extent.y).times(scale / 2)), scale);
        gc.setForeground(colour(lettering.ink(), lit));
        gc.drawText(lettering.text(), 0, 0, true);
    }

    private void transform(Spot shift, double scale) {
        Transform transform = new Transform(gc.getDevice());
        transform.translate((float) shift.x(), (float) shift.y());
        transform.scale((float) scale, (float) scale);
        gc.setTransform(transform);
        transform.dispose();
    }

    private Color colour(Ink ink, boolean lit) {
        int rgb = ink.rgb(background.getHSB()[2] < 0.5);
        double share = lit ? 1 : DIMMED;
        return ink == Ink.PAPER
                ? new Color(background)
                : new Color(
                        mix(rgb >> 16, background.red, share),
                        mix(rgb >> 8 & 0xff, background.green, share),
                        mix(rgb & 0xff, background.blue, share));
    }

    private static int mix(int ink, int paper, double share) {
        return (int) Math.round(paper + (ink - paper) * share);
    }
}
