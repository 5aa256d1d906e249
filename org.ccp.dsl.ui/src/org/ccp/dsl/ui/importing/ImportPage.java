package org.ccp.dsl.ui.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** Asks for a domain, its problems and a folder. */
final class ImportPage extends WizardPage {
    private static final int LIST_HEIGHT = 120;

    private final ImportChoice suggested;
    private Text domain;
    private org.eclipse.swt.widgets.List problems;
    private Text folder;
    private Button findRules;
    private Button replace;

    ImportPage(ImportChoice suggested) {
        super("files");
        this.suggested = suggested;
        setTitle("PDDL");
        setDescription("Turn a PDDL domain and its problems into .ccp files.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(3, false));
        domain = field(page, "&Domain:", suggested.domain().map(Path::toString).orElse(""));
        button(page, "Bro&wse...", () -> pick(SWT.SINGLE, "*.pddl;*.PDDL;*.ccp").forEach(this::useDomain));
        createProblems(page);
        folder = field(page, "&Into folder:", suggested.folder().makeRelative().toString());
        folder.setMessage("project/folder; a new project is created");
        button(page, "Br&owse...", this::pickFolder);
        findRules = check(page, "E&xtract causal rules, and look for forgotten effects", !suggested.literal());
        replace = check(page, "Replace files that &exist", suggested.replace());
        setControl(page);
        domain.addListener(SWT.Modify, event -> validate());
        folder.addListener(SWT.Modify, event -> validate());
        replace.addListener(SWT.Selection, event -> validate());
        validate();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            domain.setFocus();
        }
    }

    private void createProblems(Composite page) {
        Label label = new Label(page, SWT.NONE);
        label.setText("&Problems:");
        GridDataFactory.fillDefaults().span(1, 2).applyTo(label);
        problems = new org.eclipse.swt.widgets.List(page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, true)
                .hint(LIST_HEIGHT, LIST_HEIGHT)
                .applyTo(problems);
        suggested.problems().forEach(path -> problems.add(path.toString()));
        button(page, "&Add...", () -> pick(SWT.MULTI, "*.pddl;*.PDDL").stream()
                .map(Path::toString)
                .filter(path -> problems.indexOf(path) < 0)
                .forEach(problems::add));
        button(page, "&Remove", () -> problems.remove(problems.getSelectionIndices()));
    }

    private static Text field(Composite page, String label, String value) {
        new Label(page, SWT.NONE).setText(label);
        Text field = new Text(page, SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(LIST_HEIGHT, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    private static Button check(Composite page, String label, boolean ticked) {
        Button box = new Button(page, SWT.CHECK);
        box.setText(label);
        box.setSelection(ticked);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(box);
        return box;
    }

    private void button(Composite page, String label, Runnable action) {
        Button button = new Button(page, SWT.PUSH);
        button.setText(label);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            action.run();
            validate();
        });
    }

    private List<Path> pick(int style, String pattern) {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | style);
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        choice().domain().map(Path::getParent).ifPresent(start -> dialog.setFilterPath(start.toString()));
        return dialog.open() == null
                ? List.of()
                : Arrays.stream(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    private void useDomain(Path file) {
        domain.setText(file.toString());
        if (folder.getText().isBlank() && file.getParent().getFileName() != null) {
            folder.setText(file.getParent().getFileName().toString());
        }
    }

    private void pickFolder() {
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(getShell(), null, true, "Choose the folder for the .ccp files:");
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
        }
    }

    private void validate() {
        Optional<String> gap = choice().gap();
        setErrorMessage(null);
        setMessage(gap.orElse(null));
        setPageComplete(gap.isEmpty());
    }

    ImportChoice choice() {
        Optional<Path> chosen = path(domain.getText().strip());
        // Choosing all files of a folder names the domain again among its problems.
        List<Path> others = Arrays.stream(problems.getItems())
                .map(Path::of)
                .filter(file -> !chosen.equals(Optional.of(file)))
                .toList();
        return new ImportChoice(
                chosen,
                others,
                IPath.fromOSString(folder.getText().strip()),
                !findRules.getSelection(),
                replace.getSelection());
    }

    private static Optional<Path> path(String typed) {
        try {
            return typed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Path.of(typed).toAbsolutePath());
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }
}
