package org.ccp.dsl.ui.preferences;

import java.util.EnumMap;
import java.util.Map;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ui.highlight.Palette;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The time budget, the planner, and the editor's colours with a preview. */
public final class CcpPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_SECONDS = 86_400;
    private static final int MOST_STEPS = 10_000;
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
        Palette.STORE.setDefault(PlannerPreferences.MAX_STEPS, PlanRequest.DEFAULT_MAX_STEPS);
        Palette.STORE.setDefault(PlannerPreferences.TIMEOUT, PlanRequest.DEFAULT_TIMEOUT_SECONDS);
        for (Role role : Role.values()) {
            PreferenceConverter.setDefault(Palette.STORE, Palette.key(role), Palette.standardColor(role));
        }
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addNumber(TimeBudget.KEY, "&Time budget for compiling as you type (seconds):", MOST_SECONDS, parent);
        addPlanner(parent);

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

    private void addNumber(String key, String label, int most, Composite parent) {
        IntegerFieldEditor number = new IntegerFieldEditor(key, label, parent);
        number.setValidRange(1, most);
        addField(number);
    }

    private void addPlanner(Composite parent) {
        Group group = new Group(parent, SWT.NONE);
        group.setText("Find Plan");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 10)
                .grab(true, false)
                .applyTo(group);
        StringFieldEditor command = new StringFieldEditor(PlannerPreferences.COMMAND, "&Planner command:", group);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(command.getLabelControl(group));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(command.getTextControl(group));
        addField(command);
        Label hint = new Label(group, SWT.WRAP);
        hint.setText("Leave it empty for the embedded planner. Otherwise give a program and its arguments, with"
                + " {domain}, {problem} and {plan} for the files. It runs without a shell.");
        GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(hint);
        addNumber(PlannerPreferences.MAX_STEPS, "&Most steps, for the embedded planner:", MOST_STEPS, group);
        addNumber(PlannerPreferences.TIMEOUT, "Time-&out (seconds):", MOST_SECONDS, group);
        // Each field editor sets a layout of its own, without margins.
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
    }

    /** Every field is laid out as it is made. The default would squeeze each into a label's and a control's column. */
    @Override
    protected void adjustGridLayout() {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(getFieldEditorParent());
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
