package org.ccp.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.drawing.Ink;
import org.ccp.dsl.drawing.Picture;
import org.ccp.dsl.drawing.Spot;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Domains;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphViewTest {
    private static final String LAMP =
            """
            Fluent(on). Fluent(lit). Fluent(spare). Causes(on, lit).
            Action(flip). Precond(flip, true). Effect(flip, true, on). Effect(flip, true, spare).
            Action(drain). Precond(drain, true). Effect(drain, true, -spare).
            """;

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private GraphView view;
    private ViewDriver operators;

    @BeforeEach
    void openViews() throws Exception {
        operators = ViewDriver.open(workbench, OperatorsView.ID);
        view = (GraphView) workbench.page().showView(GraphView.ID);
    }

    @AfterEach
    void closeViews() {
        operators.close();
        workbench.page().hideView(view);
    }

    /** The size is set here, since that of the test's window depends on the screen. */
    private void settle() {
        operators.settle();
        workbench.waitUntil("the graph is drawn", () -> !Display.getCurrent().readAndDispatch() && view.isSettled());
        view.canvas().control().setSize(700, 300);
    }

    private DomainEditor open(String text) throws CoreException {
        DomainEditor editor = DomainEditor.open(workbench, text);
        settle();
        return editor;
    }

    private Picture picture() {
        return view.canvas().picture().orElseThrow();
    }

    private List<String> drawn() {
        return picture().symbols().keySet().stream().map(Symbol::name).toList();
    }

    private List<String> lit() {
        return view.canvas().scene().orElseThrow().lit().symbols().stream()
                .map(Symbol::name)
                .toList();
    }

    private Spot centre(String name) {
        Symbol symbol = List.copyOf(picture().symbols().keySet()).get(drawn().indexOf(name));
        return picture().symbols().get(symbol).lettering().orElseThrow().box().centre();
    }

    private void click(Spot inPicture, int count) {
        GraphCanvas.Viewport viewport = view.canvas().viewport();
        Spot spot = viewport.origin().plus(inPicture.times(viewport.zoom()));
        for (int type : count == 1
                ? List.of(SWT.MouseDown, SWT.MouseUp)
                : List.of(SWT.MouseDown, SWT.MouseUp, SWT.MouseDoubleClick)) {
            Event event = new Event();
            event.x = (int) spot.x();
            event.y = (int) spot.y();
            event.button = 1;
            event.count = 1;
            view.canvas().control().notifyListeners(type, event);
        }
        settle();
    }

    private void type(char key) {
        Event event = new Event();
        event.character = key;
        view.canvas().control().notifyListeners(SWT.KeyDown, event);
        settle();
    }

    private void select(String... path) {
        TreeItem item = operators.item(path);
        operators.tree().setSelection(item);
        operators.send(SWT.Selection, item);
        settle();
    }

    private String selectedInEditor() {
        IEditorPart editor = workbench.page().getActiveEditor();
        return editor.getTitle() + ": "
                + ((ITextSelection)
                                ((ITextEditor) editor).getSelectionProvider().getSelection())
                        .getText();
    }

    @Test
    void aSelectionLightsItsPathsAndOutlastsEdits() throws Exception {
        DomainEditor editor = open(LAMP);
        select("flip");
        assertThat(lit()).containsExactly("on", "lit", "spare", "flip");
        select("flip", "flip", "Add", "lit");
        assertThat(lit()).containsExactly("on", "lit", "flip");
        assertThat(drawn()).contains("drain");
        click(centre("drain"), 1);
        assertThat(lit()).containsExactly("spare", "drain");

        editor.replace("Causes(on, lit).", "Causes(-spare, lit).");
        settle();
        assertThat(lit()).containsExactly("lit", "spare", "drain");
        type(SWT.ESC);
        assertThat(lit()).isEqualTo(drawn());

        editor.replace("Fluent(on)", "Fluent(");
        settle();
        assertThat(drawn()).contains("on");
        assertThat(Widgets.all(view.canvas().control().getParent(), Label.class))
                .extracting(Label::getText)
                .contains("Stale result. The text has errors.");
    }

    @Test
    void aDoubleClickGoesToTheSourceInAnIncludedFile() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        DomainEditor editor = open("Include(\"lamp.ccp\").\nProblem(go, {}, lit).");
        click(centre("spare"), 2);
        assertThat(selectedInEditor()).isEqualTo("lamp.ccp: spare");

        workbench.page().activate(editor.part());
        settle();
        click(centre("on").plus(centre("lit")).times(0.5), 2);
        assertThat(selectedInEditor()).startsWith("lamp.ccp: Causes(on, lit)");
    }

    @Test
    void aLargeGraphIsReadByFocusingOrZooming() throws Exception {
        open(LAMP
                + IntStream.range(0, 20)
                        .mapToObj(i -> "Action(a%1$d). Precond(a%1$d, true). Effect(a%1$d, true, on).".formatted(i))
                        .collect(Collectors.joining("\n")));
        double fitted = view.canvas().viewport().zoom();
        assertThat(picture().height() * fitted).isBetween(200.0, 300.0);
        type('+');
        assertThat(view.canvas().viewport().zoom()).isGreaterThan(fitted);
        type('0');
        assertThat(view.canvas().viewport().zoom()).isEqualTo(fitted);

        select("drain");
        assertThat(drawn()).containsExactly("spare", "drain");
        assertThat(view.canvas().viewport().zoom()).isGreaterThanOrEqualTo(1);
        view.canvas().setFocusing(false);
        assertThat(drawn()).hasSize(25);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOpenCycleIsPaintedInTheRedOfTheTheme(boolean dark) throws Exception {
        open(Domains.read("valid/gears"));
        Canvas control = view.canvas().control();
        control.setBackground(dark ? new Color(40, 40, 40) : new Color(255, 255, 255));
        Image image = new Image(control.getDisplay(), 700, 300);
        Event paint = new Event();
        paint.gc = new GC(image);
        control.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        Set<Integer> colours = new HashSet<>();
        for (int i = 0; i < 700 * 250; i++) {
            RGB rgb = data.palette.getRGB(data.getPixel(i % 700, i / 700));
            colours.add(rgb.red << 16 | rgb.green << 8 | rgb.blue);
        }
        assertThat(colours)
                .contains(Ink.OPEN_CYCLE.rgb(dark), Ink.ACTION.rgb(dark))
                .doesNotContain(Ink.OPEN_CYCLE.rgb(!dark));
    }
}
