package org.ccp.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.drawing.Legend;
import org.ccp.dsl.drawing.Picture;
import org.ccp.dsl.drawing.Spot;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.GraphPart;
import org.ccp.dsl.ide.graph.GraphScene;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a scene above its legend. The picture fits the room until the user zooms or moves it. */
final class GraphCanvas {
    static final double ZOOM_STEP = 1.25;

    private static final double LEAST_ZOOM = 0.02;
    private static final double MOST_ZOOM = 6;
    private static final double MOST_FITTED_ZOOM = 1.25;

    /** Below this zoom, names are hard to read. */
    private static final double READABLE_ZOOM = 0.7;

    private static final int EDGE_REACH = 5;

    private final Canvas canvas;
    private GraphScene scene;
    private boolean focusing = true;
    private boolean stale;
    private Optional<Viewport> chosen = Optional.empty();

    /** Where the picture's origin is on the canvas, and how much it is enlarged. */
    record Viewport(Spot origin, double zoom) {
        Spot inPicture(Spot onCanvas) {
            return onCanvas.minus(origin).times(1 / zoom);
        }
    }

    GraphCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
    }

    Canvas control() {
        return canvas;
    }

    Optional<GraphScene> scene() {
        return Optional.ofNullable(scene);
    }

    /** Keeps the user's zoom as long as the same symbols are drawn, as they are after most edits. Null shows nothing. */
    void show(GraphScene next) {
        List<String> before = drawnNames();
        scene = next;
        if (!drawnNames().equals(before)) {
            chosen = Optional.empty();
        }
        canvas.redraw();
    }

    private List<String> drawnNames() {
        return picture().stream()
                .flatMap(shown -> shown.symbols().keySet().stream())
                .map(Symbol::name)
                .toList();
    }

    void setFocusing(boolean value) {
        focusing = value;
        fit();
    }

    void setStale(boolean value) {
        stale = value;
        canvas.redraw();
    }

    /** The overview, unless that is too small to read and the view may focus on the selection instead. */
    Optional<Picture> picture() {
        return scene().flatMap(shown -> shown.overview()
                .filter(whole -> !focusing || fitted(whole).zoom() >= READABLE_ZOOM)
                .or(shown::closeUp));
    }

    Viewport viewport() {
        return chosen.or(() -> picture().map(this::fitted)).orElse(new Viewport(new Spot(0, 0), 1));
    }

    private Viewport fitted(Picture picture) {
        Spot room = room();
        double zoom = Math.min(room.x() / picture.width(), room.y() / picture.height());
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_FITTED_ZOOM, zoom));
        return new Viewport(
                room.minus(new Spot(picture.width(), picture.height()).times(zoom))
                        .times(0.5),
                zoom);
    }

    /** The width and height that the legend leaves. */
    private Spot room() {
        Point size = canvas.getSize();
        return new Spot(Math.max(1, size.x), Math.max(1, size.y - (scene == null ? 0 : legend().height())));
    }

    private Legend legend() {
        return new Legend(GraphPart.whole(scene.lit().graph()), canvas.getSize().x);
    }

    void fit() {
        chosen = Optional.empty();
        canvas.redraw();
    }

    void zoom(double factor) {
        zoom(factor, room().times(0.5));
    }

    /** Zooms so that a spot of the canvas stays where it is. */
    void zoom(double factor, Spot fixed) {
        Viewport now = viewport();
        double zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, now.zoom() * factor));
        choose(new Viewport(fixed.minus(now.inPicture(fixed).times(zoom)), zoom));
    }

    void move(Spot way) {
        choose(new Viewport(viewport().origin().plus(way), viewport().zoom()));
    }

    private void choose(Viewport viewport) {
        chosen = Optional.of(viewport);
        canvas.redraw();
    }

    Optional<Symbol> symbolAt(Spot spot) {
        return pictureAt(spot).flatMap(shown -> shown.symbolAt(viewport().inPicture(spot)));
    }

    Optional<Edge> edgeAt(Spot spot) {
        return pictureAt(spot)
                .flatMap(shown -> shown.edgeAt(
                        viewport().inPicture(spot), EDGE_REACH / viewport().zoom()));
    }

    private Optional<Picture> pictureAt(Spot spot) {
        return picture().filter(shown -> spot.y() < room().y());
    }

    private void paint(GC gc) {
        Picture picture = picture().orElse(null);
        if (picture == null) {
            return;
        }
        Color background = canvas.getBackground();
        FigurePainter painter = new FigurePainter(gc, background.getRGB());
        Viewport viewport = viewport();
        painter.place(viewport.origin(), viewport.zoom());
        GraphPart lit = scene.lit();
        // Lit edges are painted last, so that no dim one crosses them.
        picture.edges().keySet().stream()
                .sorted(Comparator.comparing(lit.edges()::contains))
                .forEachOrdered(edge -> painter.paint(
                        picture.edges().get(edge), !stale && lit.edges().contains(edge)));
        picture.symbols().forEach((symbol, figure) -> {
            if (!stale && lit.selected().contains(symbol)) {
                painter.halo(figure);
            }
            painter.paint(figure, !stale && lit.symbols().contains(symbol));
        });
        int top = (int) room().y();
        gc.setBackground(background);
        gc.fillRectangle(0, top, canvas.getSize().x, canvas.getSize().y - top);
        painter.place(new Spot(0, top), 1);
        legend().figures().forEach(figure -> painter.paint(figure, true));
    }
}
