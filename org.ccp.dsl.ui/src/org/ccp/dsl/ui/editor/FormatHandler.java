package org.ccp.dsl.ui.editor;

import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the active editor's domain. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor) {
            LiveDomain.documentOf(editor).ifPresent(document -> new FormatJob(editor, document).schedule());
        }
        return null;
    }
}
