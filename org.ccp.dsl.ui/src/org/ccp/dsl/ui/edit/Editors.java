package org.ccp.dsl.ui.edit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.completion.Words;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** What the commands need from the editor. */
public final class Editors {
    private Editors() {}

    public static int caret(ITextEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
    }

    /** Whether the editor still shows the document. It does not once it has been closed. */
    public static boolean shows(ITextEditor editor, IDocument document) {
        return LiveDomain.documentOf(editor).orElse(null) == document;
    }

    /** The word at an offset, which needs no analysis. */
    public static IRegion word(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            String text = document.get(line.getOffset(), line.getLength());
            Span word = Words.around(text, Math.min(offset - line.getOffset(), text.length()));
            return new Region(line.getOffset() + word.offset(), word.length());
        } catch (BadLocationException pastTheEnd) {
            return new Region(offset, 0);
        }
    }

    /** Whether the text may be changed. Eclipse may first offer to make its file writable. */
    public static boolean mayEdit(ITextEditor editor) {
        return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
    }

    /** Says in the status line what a command did. */
    public static void tell(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(false, message, null);
    }

    /** Says in the status line why a command did nothing. */
    public static void complain(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }

    /** Selects a span of an analysis of the editor's text. If it lies in an included file, that file is opened. */
    public static void reveal(ITextEditor editor, SourceMap sources, Span span) {
        SourceFile file = sources.fileOf(span);
        reveal(editor, file.path().filter(path -> file.isIncluded()), present -> file.local(span));
    }

    /**
     * Selects a range, and gives the editor that shows it.
     *
     * @param otherFile the file to open; empty for the editor's own
     * @param place finds the range in that file's present text
     */
    public static Optional<ITextEditor> reveal(
            ITextEditor editor, Optional<Path> otherFile, Function<String, Span> place) {
        Optional<ITextEditor> target =
                otherFile.isPresent() ? open(editor.getSite().getPage(), otherFile.get()) : Optional.of(editor);
        target.ifPresent(shown -> {
            Span span = place.apply(shown.getDocumentProvider()
                    .getDocument(shown.getEditorInput())
                    .get());
            shown.getSite().getPage().activate(shown);
            shown.selectAndReveal(span.offset(), span.length());
        });
        return target;
    }

    private static Optional<ITextEditor> open(IWorkbenchPage page, Path path) {
        Optional<IFile> file = WorkspaceFiles.fileAt(path);
        try {
            IEditorPart part = file.isPresent()
                    ? IDE.openEditor(page, file.get())
                    : IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()));
            return Optional.ofNullable(Adapters.adapt(part, ITextEditor.class));
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }
}
