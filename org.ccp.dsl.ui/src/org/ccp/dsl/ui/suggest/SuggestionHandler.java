package org.ccp.dsl.ui.suggest;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Runs a search on the active editor's text in a job, and shows its result on the UI thread. */
abstract class SuggestionHandler extends AbstractHandler {
    private final String title;

    SuggestionHandler(String title) {
        this.title = title;
    }

    /** Returns what is then to be done with the editor. */
    abstract Consumer<ITextEditor> search(LiveDomain domain, String text, Cancellation cancellation);

    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor) {
            LiveDomain.documentOf(editor).ifPresent(document -> start(editor, document));
        }
        return null;
    }

    private void start(ITextEditor editor, IDocument document) {
        LiveDomain domain = LiveDomain.of(document);
        String text = document.get();
        Display display = Display.getCurrent();
        Editors.tell(editor, title + "...");
        Job job = Job.create(title, monitor -> {
            try {
                Consumer<ITextEditor> ending = search(domain, text, monitor::isCanceled);
                display.asyncExec(() -> {
                    if (Editors.shows(editor, document)) {
                        ending.accept(editor);
                    }
                });
                return Status.OK_STATUS;
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            }
        });
        job.schedule();
    }
}
