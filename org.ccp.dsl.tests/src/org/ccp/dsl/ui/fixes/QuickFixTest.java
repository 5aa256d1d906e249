package org.ccp.dsl.ui.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QuickFixTest {
    private static final String INCOHERENT =
            """
            Domain(block, {a, b, c}).
            Fluent(on(x, y), block(x) & block(y) & x != y).
            Complex(clear(x), block(x)).
            Defined(clear(x), -exists(y, block) on(y, x)).
            """;
    private static final String GUARDED = INCOHERENT.replace("on(y, x)", "(on(y, x) & y != x)");
    private static final List<String> CURES =
            List.of("Guard on(y, x) with y != x", "Drop x != y from the declaration of 'on'");

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void theEditorOffersEachCureOnceAndUndoesOneInOneStep() throws Exception {
        ITextEditor editor = workbench.openEditor(workbench.write("blocks.ccp", INCOHERENT));
        editor.selectAndReveal(INCOHERENT.indexOf("Defined"), 0);
        ITextOperationTarget target = editor.getAdapter(ITextOperationTarget.class);
        target.doOperation(ISourceViewer.QUICK_ASSIST);
        workbench.waitUntil("the list opens", () -> popup().isPresent());
        Table list = popup().orElseThrow();
        assertThat(Arrays.stream(list.getItems()).map(TableItem::getText)).isEqualTo(CURES);

        list.notifyListeners(SWT.DefaultSelection, new Event());
        assertThat(workbench.document(editor).get()).isEqualTo(GUARDED);
        target.doOperation(ITextOperationTarget.UNDO);
        assertThat(workbench.document(editor).get()).isEqualTo(INCOHERENT);
    }

    @Test
    void theProblemsViewFixesAFileThatIsNotOpen() throws Exception {
        IMarker marker = error(workbench.write("blocks.ccp", INCOHERENT));
        resolutions(marker)[0].run(marker);
        assertThat(workbench
                        .document((ITextEditor) workbench.page().getActiveEditor())
                        .get())
                .isEqualTo(GUARDED);
    }

    @Test
    void theProblemsViewFollowsUnsavedEdits() throws Exception {
        IFile file = workbench.write("blocks.ccp", INCOHERENT);
        IDocument document = workbench.document(workbench.openEditor(file));
        document.replace(0, 0, "% A new first line, which moves all the rest.\n");
        resolutions(error(file))[0].run(error(file));
        assertThat(document.get()).isEqualTo("% A new first line, which moves all the rest.\n" + GUARDED);
    }

    private IMarkerResolution[] resolutions(IMarker marker) throws Exception {
        workbench.page().showView(IPageLayout.ID_PROBLEM_VIEW);
        assertThat(IDE.getMarkerHelpRegistry().hasResolutions(marker)).isTrue();
        IMarkerResolution[] resolutions = IDE.getMarkerHelpRegistry().getResolutions(marker);
        assertThat(Arrays.stream(resolutions).map(IMarkerResolution::getLabel)).isEqualTo(CURES);
        return resolutions;
    }

    private IMarker error(IFile file) throws Exception {
        return workbench.markers(file).stream()
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Table> popup() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible())
                .flatMap(shell -> Arrays.stream(shell.getChildren()))
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst();
    }
}
