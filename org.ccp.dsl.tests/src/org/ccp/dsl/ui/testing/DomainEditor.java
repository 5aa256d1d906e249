package org.ccp.dsl.ui.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.testing.Caret;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor on a domain, driven through its text widget. */
public record DomainEditor(WorkbenchFixture workbench, ITextEditor part) {
    public static DomainEditor open(WorkbenchFixture workbench, String text) throws CoreException {
        return new DomainEditor(workbench, workbench.openEditor(workbench.write("domain.ccp", text)));
    }

    /** With the focus, and the caret in place. */
    public static DomainEditor open(WorkbenchFixture workbench, Caret caret) throws CoreException {
        DomainEditor editor = open(workbench, caret.text());
        editor.part.getSite().getShell().forceActive();
        editor.part.setFocus();
        editor.part.selectAndReveal(caret.offset(), 0);
        return editor;
    }

    public void run(String command) throws CommandException {
        part.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** The controls of a class in the windows that the workbench's own has opened. */
    public <T> List<T> popped(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .flatMap(shell -> Widgets.all(shell, type).stream())
                .toList();
    }

    /** Eclipse asks before it undoes a change that reaches beyond the editor's file. The user agrees from a timer. */
    public void undoRefactoring() throws CoreException {
        Display display = Display.getCurrent();
        Runnable agree = new Runnable() {
            @Override
            public void run() {
                popped(Button.class).stream()
                        .filter(button -> button.equals(button.getShell().getDefaultButton()))
                        .findFirst()
                        .ifPresent(button -> button.notifyListeners(SWT.Selection, new Event()));
                display.timerExec(20, this);
            }
        };
        display.timerExec(20, agree);
        try {
            RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
        } finally {
            display.timerExec(-1, agree);
        }
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextViewer.class);
    }

    public StyledText widget() {
        return viewer().getTextWidget();
    }

    public IDocument document() {
        return workbench.document(part);
    }

    public LiveDomain domain() {
        return LiveDomain.of(document());
    }

    /** Types over the first occurrence of some text. */
    public void replace(String old, String typed) {
        widget().replaceTextRange(widget().getText().indexOf(old), old.length(), typed);
    }

    public void awaitStatus(LiveState.Status status) {
        workbench.waitUntil("the analysis is " + status, () -> domain().state().status() == status);
    }

    public static List<Annotation> annotations(IAnnotationModel model) {
        List<Annotation> annotations = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotations::add);
        return annotations;
    }
}
