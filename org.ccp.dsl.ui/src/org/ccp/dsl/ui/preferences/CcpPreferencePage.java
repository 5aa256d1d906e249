package org.ccp.dsl.ui.preferences;

import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ui.highlight.Palette;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The time budget, the planner, and the editor's colours with a preview. */
public final class CcpPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_SECONDS = 86_400;
    private static final int MOST_STEPS = 10_000;

    private ColorGroup colors;

    public CcpPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Palette.STORE);
        Palette.STORE.setDefault(TimeBudget.KEY, TimeBudget.DEFAULT_SECONDS);

        Palette.STORE.setDefault(PlannerPreferences.TIMEOUT, PlanRequest.DEFAULT_TIMEOUT_SECONDS);
        for (Role role : Role.values()) {
            PreferenceConverter.setDefault(Palette.STORE, Palette.key(role), Palette.standardColor(role));
        }
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addNumber(TimeBudget.KEY, "&Time budget for compiling as you type (seconds):", 1, MOST_SECONDS, parent);
        addPlanner(parent);

        colors = new ColorGroup(parent);
        colors.fields().forEach(this::addField);
    }

    private void addNumber(String key, String label, int least, int most, Composite parent) {
        IntegerFieldEditor number = new IntegerFieldEditor(key, label, parent);
        number.setValidRange(least, most);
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
        BooleanFieldEditor fast =
                new BooleanFieldEditor(PlannerPreferences.FAST, "Any plan, &quickly, for the embedded planner", group);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(fast.getDescriptionControl(group));
        addField(fast);
        addNumber(
                PlannerPreferences.MAX_STEPS,
                "&Most steps, for the embedded planner (0 for no bound):",
                0,
                MOST_STEPS,
                group);
        addNumber(PlannerPreferences.TIMEOUT, "Time-&out (seconds):", 1, MOST_SECONDS, group);
        // Each field editor sets a layout of its own, without margins.
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
    }

    /**
     * Sets only the page's own layout, since each field is laid out when it is made. The default would squeeze every
     * field into one column for its label and one for its control.
     */
    @Override
    protected void adjustGridLayout() {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(getFieldEditorParent());
    }

    @Override
    protected void initialize() {
        super.initialize();
        colors.updatePreview();
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        super.propertyChange(event);
        colors.updatePreview();
    }

    @Override
    protected void performDefaults() {
        super.performDefaults();
        colors.updatePreview();
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        LiveDomain.restartThoseOutOfTime();
        return stored;
    }
}
