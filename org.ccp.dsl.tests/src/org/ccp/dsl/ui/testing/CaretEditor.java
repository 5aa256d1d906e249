package org.ccp.dsl.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.testing.Caret;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;

/** An editor with its caret in place, and the pop-ups and dialogs that it opens. */
public record CaretEditor(WorkbenchFixture workbench, ITextEditor editor) {
    public static CaretEditor open(WorkbenchFixture workbench, Caret caret) throws CoreException {
        ITextEditor editor = workbench.openEditor(workbench.write("domain.ccp", caret.text()));
        editor.getSite().getShell().forceActive();
        editor.setFocus();
        editor.selectAndReveal(caret.offset(), 0);
        return new CaretEditor(workbench, editor);
    }

    public SourceViewer viewer() {
        return (SourceViewer) editor.getAdapter(ITextViewer.class);
    }

    public IDocument document() {
        return workbench.document(editor);
    }

    public void run(String command) throws CommandException {
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** The controls of a class in the windows that the workbench's own has opened. */
    public <T> List<T> popped(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .flatMap(CaretEditor::tree)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Control> tree(Control control) {
        Control[] children = control instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(CaretEditor::tree));
    }
}
