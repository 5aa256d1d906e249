package org.ccp.dsl.ui.navigation;

import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.narration.Counts;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for a name, and says as it is typed why it would be refused. */
final class RenameDialog extends InputDialog {
    private final String oldName;

    RenameDialog(Shell parent, Renaming renaming) {
        super(parent, "Rename", prompt(renaming), renaming.name(), typed -> renaming.refusal(typed.strip())
                .orElse(null));
        oldName = renaming.name();
    }

    private static String prompt(Renaming renaming) {
        int files = renaming.references().files().size();

        return "&New name for the " + renaming.noun() + " '" + renaming.name() + "' ("
                + Counts.of(renaming.references().count(), "occurrence")
                + (files > 1 ? " in " + Counts.of(files, "file") : "") + "):";
    }

    String newName() {
        return getValue().strip();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getOkButton().setText("&Rename");
        validateInput();
    }

    @Override
    protected void validateInput() {
        super.validateInput();
        if (getOkButton() != null && getText().getText().strip().equals(oldName)) {
            getOkButton().setEnabled(false);
        }
    }
}
