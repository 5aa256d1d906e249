package org.ccp.dsl.ui.importing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** <i>Convert to CCP</i>, which opens the import wizard with the selected files filled in. */
public final class ConvertHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        PddlImportWizard wizard = new PddlImportWizard();
        wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
        new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
        return null;
    }
}
