package org.ccp.dsl.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Finds and works the controls of a dialog or a view. */
public final class Widgets {
    private Widgets() {}

    public static <T> List<T> all(Control root, Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<Control> tree(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Widgets::tree));
    }

    /** The first button whose label starts with the text. */
    public static Button button(Control root, String label) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + label));
    }

    public static void click(Control root, String label) {
        Button button = button(root, label);
        if (!button.isEnabled()) {
            throw new AssertionError(label + " is disabled");
        }
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }
}
