package org.ccp.dsl.ui.preferences;

import java.util.EnumMap;
import java.util.Map;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ui.highlight.Palette;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The time budget, and the editor's colours with a preview. */
public final class CcpPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_SECONDS = 86_400;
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
    private StyledText preview;

    public CcpPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Palette.STORE);
        Palette.STORE.setDefault(TimeBudget.KEY, TimeBudget.DEFAULT_SECONDS);
        for (Role role : Role.values()) {
            PreferenceConverter.setDefault(Palette.STORE, Palette.key(role), Palette.standardColor(role));
        }
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        IntegerFieldEditor budget =
                new IntegerFieldEditor(TimeBudget.KEY, "&Time budget for compiling as you type (seconds):", parent);
        budget.setValidRange(1, MOST_SECONDS);
        addField(budget);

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
            addField(color);
        }
        preview = new StyledText(group, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI);
        preview.setFont(JFaceResources.getTextFont());
        preview.setMargins(5, 5, 5, 5);
        preview.setText(SAMPLE);
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 5).grab(true, true).applyTo(preview);
    }

    private static String label(Role role) {
        return switch (role) {
            case KEYWORD -> "Keywords";
            case TYPE -> "Types";
            case OBJECT -> "Objects";
            case VARIABLE -> "Variables";
            case PRIMITIVE -> "Primitive fluents";
            case COMPLEX -> "Complex fluents";
            case STATIC -> "Static relations";
            case ACTION -> "Actions";
            case OPERATOR -> "Operators";
            case COMMENT -> "Comments";
        };
    }

    @Override
    protected void initialize() {
        super.initialize();
        updatePreview();
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        super.propertyChange(event);
        updatePreview();
    }

    @Override
    protected void performDefaults() {
        super.performDefaults();
        updatePreview();
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        LiveDomain.restartThoseOutOfTime();
        return stored;
    }

    private void updatePreview() {
        for (Highlight highlight : Highlighter.highlight(SAMPLE)) {
            preview.setStyleRange(Palette.style(
                    highlight, colors.get(highlight.role()).getColorSelector().getColorValue()));
        }
    }
}
