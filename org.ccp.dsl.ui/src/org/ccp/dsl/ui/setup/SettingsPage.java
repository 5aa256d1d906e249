package org.ccp.dsl.ui.setup;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.ui.builder.CcpBuilder;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;

/** The project properties: which formats are generated on save, and where. */
public final class SettingsPage extends PropertyPage {
    private final Map<OutputFormat, Button> boxes = new EnumMap<>(OutputFormat.class);
    private final Map<FormatOption, Button> optionBoxes = new EnumMap<>(FormatOption.class);
    private Text folder;
    private Text maxSize;

    @Override
    protected Control createContents(Composite parent) {
        Composite page = WidgetFactory.composite(SWT.NONE)
                .layout(GridLayoutFactory.fillDefaults().numColumns(2).create())
                .create(parent);
        GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1);
        row.applyTo(WidgetFactory.label(SWT.NONE)
                .text("Saving a domain NAME.ccp generates:")
                .create(page));
        for (OutputFormat format : OutputFormat.values()) {
            boxes.put(format, checkBox(page, format.title() + " (NAME." + format.extension() + ")", 1));
            format.options().forEach(option -> optionBoxes.put(option, checkBox(page, option.title(), 3)));
        }
        WidgetFactory.label(SWT.NONE)
                .text("&Output folder:")
                .layoutData(GridDataFactory.swtDefaults().indent(0, 12).create())
                .create(page);
        folder = WidgetFactory.text(SWT.BORDER)
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .indent(0, 12)
                        .create())
                .onModify(event -> validate())
                .create(page);
        WidgetFactory.label(SWT.NONE).text("&Largest output, in MB:").create(page);
        maxSize = WidgetFactory.text(SWT.BORDER)
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
                .onModify(event -> validate())
                .create(page);
        row.applyTo(WidgetFactory.label(SWT.NONE)
                .text("After a change, outputs that are no longer wanted are deleted, unless you edited them.")
                .create(page));
        show(
                settings().formats(),
                settings().options(),
                settings().outputFolder().getProjectRelativePath().toString(),
                settings().maxOutputMegabytes());
        return page;
    }

    private Button checkBox(Composite page, String text, int depth) {
        return WidgetFactory.button(SWT.CHECK)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults()
                        .span(2, 1)
                        .indent(12 * depth, 0)
                        .create())
                .onSelect(event -> validate())
                .create(page);
    }

    private void show(List<OutputFormat> formats, Set<FormatOption> options, String folderName, int maxMegabytes) {
        optionBoxes.forEach((option, box) -> box.setSelection(options.contains(option)));
        boxes.forEach((format, box) -> box.setSelection(formats.contains(format)));
        maxSize.setText(String.valueOf(maxMegabytes));
        folder.setText(folderName);
    }

    private void validate() {
        boxes.forEach((format, box) ->
                format.options().forEach(option -> optionBoxes.get(option).setEnabled(box.getSelection())));
        String objection = settings()
                .objectionTo(folderName())
                .orElse(
                        maxMegabytes() > 0
                                ? null
                                : "Enter the largest output as a whole number of megabytes, from 1 up.");
        setErrorMessage(objection);
        setValid(objection == null);
        setMessage(chosen().isEmpty() ? "Domains are checked, but nothing is generated." : null, INFORMATION);
    }

    @Override
    protected void performDefaults() {
        show(
                ProjectSettings.DEFAULT_FORMATS,
                Set.of(),
                ProjectSettings.DEFAULT_OUTPUT_FOLDER,
                ProjectSettings.DEFAULT_MAX_OUTPUT_MEGABYTES);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        if (folder == null || settings().are(chosen(), chosenOptions(), folderName(), maxMegabytes())) {
            return true;
        }
        try {
            settings().store(chosen(), chosenOptions(), folderName(), maxMegabytes());
        } catch (BackingStoreException failure) {
            setErrorMessage("Cannot save the settings: " + failure.getMessage());
            return false;
        }
        IProject project = project();
        if (!project.getWorkspace().isAutoBuilding()) {
            Job.create("Compiling " + project.getName(), (IProgressMonitor monitor) -> {
                        project.build(IncrementalProjectBuilder.FULL_BUILD, CcpBuilder.ID, null, monitor);
                    })
                    .schedule();
        }
        return true;
    }

    private List<OutputFormat> chosen() {
        return boxes.keySet().stream()
                .filter(format -> boxes.get(format).getSelection())
                .toList();
    }

    private Set<FormatOption> chosenOptions() {
        return optionBoxes.keySet().stream()
                .filter(option -> optionBoxes.get(option).getSelection())
                .collect(Collectors.toSet());
    }

    /** The number in the size field, or zero if the field does not hold a valid number. */
    private int maxMegabytes() {
        String text = maxSize.getText().strip();
        return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    }

    private String folderName() {
        return folder.getText().strip();
    }

    private ProjectSettings settings() {
        return new ProjectSettings(project());
    }

    private IProject project() {
        return Adapters.adapt(getElement(), IProject.class);
    }
}
