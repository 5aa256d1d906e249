package org.ccp.dsl.ui.editor;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.edit.Indentation;
import org.ccp.dsl.ide.edit.TextEdit;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents the line that a typed line break starts. */
public final class AutoIndent implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text == null || !List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            return;
        }
        TextEdit edit = Indentation.breakLine(document.get(), new Span(command.offset, command.length), command.text);
        command.text = edit.replacement();
        command.length = edit.span().length();
    }
}
