package org.ccp.dsl.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.drawing.Spot;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.ide.graph.GraphScene;
import org.ccp.dsl.narration.Quotation;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** What the mouse and the keys do in the graph. */
final class GraphGestures {
    private static final int SCROLL_STEP = 40;
    private static final int DRAG_THRESHOLD = 4;
    private static final int MOST_QUOTATIONS = 5;

    private final GraphCanvas canvas;
    private final Consumer<GraphFocus> select;
    private final BiConsumer<Analysis, Span> reveal;

    /** Where the mouse last was while its button is down, and otherwise null. */
    private Spot held;

    private boolean dragged;

    /** What the first click of a double click was on. That click may change the picture under the mouse. */
    private Runnable goToClicked = () -> {};

    GraphGestures(GraphCanvas canvas, Consumer<GraphFocus> select, BiConsumer<Analysis, Span> reveal) {
        this.canvas = canvas;
        this.select = select;
        this.reveal = reveal;
    }

    void install() {
        Control control = canvas.control();
        control.addListener(SWT.MouseDown, this::press);
        control.addListener(SWT.MouseMove, this::move);
        control.addListener(SWT.MouseUp, this::release);
        control.addListener(SWT.MouseDoubleClick, event -> goToClicked.run());
        control.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        control.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        control.addListener(SWT.KeyDown, this::key);
        control.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    }

    private static Spot spot(Event event) {
        return new Spot(event.x, event.y);
    }

    private void press(Event event) {
        if (event.button == 1 && event.count <= 1) {
            canvas.control().setFocus();
            held = spot(event);
            dragged = false;
            Optional<GraphScene> scene = canvas.scene();
            Optional<Span> source = canvas.symbolAt(held).map(Symbol::span).or(() -> canvas.edgeAt(held)
                    .map(edge -> scene.orElseThrow().sources(edge).get(0)));
            goToClicked = () ->
                    source.ifPresent(span -> reveal.accept(scene.orElseThrow().analysis(), span));
        }
    }

    private void move(Event event) {
        if (held == null) {
            String tip =
                    tip(spot(event)).map(LegacyActionTools::escapeMnemonics).orElse(null);
            if (!Objects.equals(tip, canvas.control().getToolTipText())) {
                canvas.control().setToolTipText(tip);
            }
        } else {
            Spot way = spot(event).minus(held);
            dragged |= Math.abs(way.x()) + Math.abs(way.y()) > DRAG_THRESHOLD;
            if (dragged) {
                canvas.move(way);
                held = spot(event);
            }
        }
    }

    private void release(Event event) {
        if (held != null && !dragged) {
            Optional<Symbol> symbol = canvas.symbolAt(held);
            if (symbol.isPresent() || canvas.edgeAt(held).isEmpty()) {
                select.accept(symbol.map(GraphFocus::on).orElse(GraphFocus.NONE));
            }
        }
        held = null;
    }

    private void wheel(Event event, boolean sideways) {
        int turn = Integer.signum(event.count);
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.zoom(Math.pow(GraphCanvas.ZOOM_STEP, turn), spot(event));
        } else {
            canvas.move(new Spot(sideways ? turn : 0, sideways ? 0 : turn).times(SCROLL_STEP));
        }
    }

    private void key(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> canvas.zoom(GraphCanvas.ZOOM_STEP);
            case '-' -> canvas.zoom(1 / GraphCanvas.ZOOM_STEP);
            case '0' -> canvas.fit();
            case SWT.ARROW_LEFT -> canvas.move(new Spot(SCROLL_STEP, 0));
            case SWT.ARROW_RIGHT -> canvas.move(new Spot(-SCROLL_STEP, 0));
            case SWT.ARROW_UP -> canvas.move(new Spot(0, SCROLL_STEP));
            case SWT.ARROW_DOWN -> canvas.move(new Spot(0, -SCROLL_STEP));
            case SWT.ESC -> select.accept(GraphFocus.NONE);
            case SWT.CR -> canvas.scene().ifPresent(scene -> scene.lit().selected().stream()
                    .findFirst()
                    .ifPresent(symbol -> reveal.accept(scene.analysis(), symbol.span())));
            default -> {
                // Other keys are the workbench's.
            }
        }
    }

    private Optional<String> tip(Spot spot) {
        return canvas.picture().flatMap(picture -> canvas.symbolAt(spot)
                .map(symbol -> picture.symbols().get(symbol).meaning())
                .or(() -> canvas.edgeAt(spot)
                        .map(edge -> picture.edges().get(edge).meaning() + quotations(edge))));
    }

    private String quotations(Edge edge) {
        GraphScene scene = canvas.scene().orElseThrow();
        List<Span> sources = scene.sources(edge);
        return sources.stream()
                        .limit(MOST_QUOTATIONS)
                        .map(span -> "\n" + Quotation.withPlace(scene.analysis().sources(), span))
                        .collect(Collectors.joining())
                + (sources.size() > MOST_QUOTATIONS ? "\nand " + (sources.size() - MOST_QUOTATIONS) + " more" : "");
    }
}
