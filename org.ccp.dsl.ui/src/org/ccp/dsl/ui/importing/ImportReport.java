package org.ccp.dsl.ui.importing;

import org.ccp.dsl.narration.Counts;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lists what an import has to say. It does not block, so the user can read it beside the new files. */
final class ImportReport extends MessageDialog {
    private static final Point TEXT_SIZE = new Point(720, 220);

    private final String remarks;

    ImportReport(Shell parent, ImportOperation done) {
        super(
                parent,
                "Import PDDL",
                null,
                "The import wrote " + Counts.of(done.written().size(), "file") + ", and has these remarks:",
                INFORMATION,
                0,
                IDialogConstants.OK_LABEL);
        remarks = String.join("\n", done.remarks());
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setText(remarks);
        GridDataFactory.fillDefaults().grab(true, true).hint(TEXT_SIZE).applyTo(text);
        return text;
    }
}
