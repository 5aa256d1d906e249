package org.ccp.dsl.ui.completion;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.completion.Snippet;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Lets Tab step through the placeholders of an inserted snippet. */
final class Placeholders {
    private Placeholders() {}

    /** Starts stepping through the placeholders, if there are any. Returns the range that the editor should select. */
    static Point enter(ITextViewer viewer, int start, Snippet snippet) throws BadLocationException {
        int end = start + snippet.text().length();
        if (snippet.groups().isEmpty()) {
            return new Point(end, 0);
        }
        LinkedModeModel model = new LinkedModeModel();
        int stop = 0;
        for (List<Span> spans : snippet.groups()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            for (Span span : spans) {
                int sequence = group.isEmpty() ? stop++ : LinkedPositionGroup.NO_STOP;
                group.addPosition(
                        new LinkedPosition(viewer.getDocument(), start + span.offset(), span.length(), sequence));
            }
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI linked = new EditorLinkedModeUI(model, viewer);
        linked.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
        linked.enter();
        IRegion first = linked.getSelectedRegion();
        return new Point(first.getOffset(), first.getLength());
    }
}
