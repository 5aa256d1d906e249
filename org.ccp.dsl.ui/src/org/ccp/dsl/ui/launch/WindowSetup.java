package org.ccp.dsl.ui.launch;

import java.util.List;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.actions.ActionFactory;

/** Fits Eclipse's window to the workbench of {@code ccp ide}. */
final class WindowSetup {
    private static final String SIZED = "windowSized";
    private static final List<String> NEED_HELP_SERVER = List.of(
            ActionFactory.HELP_CONTENTS.getId(), ActionFactory.HELP_SEARCH.getId(), ActionFactory.DYNAMIC_HELP.getId());

    private WindowSetup() {}

    static void apply(Shell window) {
        maximizeOnce(window);
        TrayDialog.setDialogHelpAvailable(false);
        for (MenuItem menu : window.getMenuBar().getItems()) {
            if (menu.getData() instanceof IMenuManager manager) {
                hideDeadEntries(manager);
            }
        }
    }

    /**
     * Maximizes the window on the first start, since the default size is too small for the editor and the operators
     * side by side. Later starts keep the user's size.
     */
    private static void maximizeOnce(Shell window) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(CcpBundle.ID);
        if (!preferences.getBoolean(SIZED, false)) {
            preferences.putBoolean(SIZED, true);
            window.setMaximized(true);
        }
    }

    private static void hideDeadEntries(IMenuManager menu) {
        for (String id : NEED_HELP_SERVER) {
            IContributionItem entry = menu.find(id);
            if (entry != null) {
                entry.setVisible(false);
                menu.update(true);
            }
        }
    }
}
