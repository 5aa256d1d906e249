package org.ccp.dsl.ui.preferences;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ui.highlight.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorFieldEditor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;

/** A field for each of the editor's colours, and a sample that shows them. */
final class ColorGroup {
    private static final String SAMPLE =
            """
            % A robot walks between rooms.
            Domain(room, {hall, lab})
            Static(door(a, b), room(a) & room(b))
            Fluent(at(r), room(r))
            Complex(home)
            Defined(home, at(hall))
            Action(go(a, b), room(a) & room(b))
            Precond(go(a, b), at(a) & door(a, b))""";

    private final Map<Role, ColorFieldEditor> colors = new EnumMap<>(Role.class);
    private final StyledText preview;

    ColorGroup(Composite parent) {
        Group group = new Group(parent, SWT.NONE);
        group.setText("Syntax colours");
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 10).grab(true, true).applyTo(group);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(30, 5)
                .applyTo(group);
        for (Role role : Role.values()) {
            Composite cell = new Composite(group, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
            ColorFieldEditor color = new ColorFieldEditor(Palette.key(role), label(role), cell);
            GridDataFactory.swtDefaults().grab(true, false).applyTo(color.getLabelControl(cell));
            colors.put(role, color);
        }
        preview = new StyledText(group, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI);
        preview.setFont(JFaceResources.getTextFont());
        preview.setMargins(5, 5, 5, 5);
        preview.setText(SAMPLE);
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 5).grab(true, true).applyTo(preview);
    }

    Collection<ColorFieldEditor> fields() {
        return colors.values();
    }

    void updatePreview() {
        for (Highlight highlight : Highlighter.highlight(SAMPLE)) {
            preview.setStyleRange(Palette.style(
                    highlight, colors.get(highlight.role()).getColorSelector().getColorValue()));
        }
    }

    private static String label(Role role) {
        return switch (role) {
            case KEYWORD -> "Keywords";
            case TYPE -> "Types";
            case OBJECT -> "Objects";
            case VARIABLE -> "Variables";
            case PRIMITIVE -> "Primitive fluents";
            case COMPLEX -> "Complex fluents";
            case STATIC -> "Static relations and quantities";
            case ACTION -> "Actions";
            case OPERATOR -> "Operators";
            case COMMENT -> "Comments";
        };
    }
}
