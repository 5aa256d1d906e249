package org.ccp.dsl.ui.editor;

import java.util.List;
import org.ccp.dsl.ide.typing.Indentation;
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
        String text = document.get();
        String before = text.substring(0, command.offset);
        command.text += Indentation.after(before);
        // The spaces after the caret would add to the new indent. A line that is broken within its indent keeps them.
        if (!before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1)
                .isBlank()) {
            while (text.startsWith(" ", command.offset + command.length)) {
                command.length++;
            }
        }
    }
}
