package org.ccp.dsl.ide.fixes;

import java.util.List;
import org.ccp.dsl.ide.edit.TextEdit;

/** A change that mends a diagnostic. Its edits refer to the analysed text, in order, and do not overlap. */
public record Fix(String title, List<TextEdit> edits) {
    public Fix {
        edits = TextEdit.inOrder(edits);
    }
}
