package org.ccp.dsl.ui.views;

import java.util.Map;
import java.util.WeakHashMap;
import org.ccp.dsl.graph.GraphFocus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * What was last selected for each document, in any view. It is kept here so that the graph shows it even if its view
 * opens later. For the UI thread only.
 */
final class SharedFocus {
    private static final Map<IDocument, GraphFocus> FOCUS = new WeakHashMap<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private SharedFocus() {}

    static GraphFocus of(IDocument document) {
        return FOCUS.getOrDefault(document, GraphFocus.NONE);
    }

    static void set(IDocument document, GraphFocus focus) {
        if (!focus.equals(FOCUS.put(document, focus))) {
            LISTENERS.forEach(Runnable::run);
        }
    }

    /** Calls back after each change, for as long as the control exists. */
    static void watch(Control control, Runnable listener) {
        LISTENERS.add(listener);
        control.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
    }
}
