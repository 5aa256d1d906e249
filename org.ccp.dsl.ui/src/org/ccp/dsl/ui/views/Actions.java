package org.ccp.dsl.ui.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Makes the small actions of the views' tool bars and menus. */
final class Actions {
    private Actions() {}

    static IAction of(String text, int style, ImageDescriptor icon, Runnable work) {
        IAction action = new Action(text, style) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setImageDescriptor(icon);
        action.setToolTipText(Action.removeMnemonics(text));
        return action;
    }

    static ImageDescriptor sharedIcon(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
    }

    /** Gives a view what all listings have: copying, going to the source, and collapsing. */
    static void addCommon(IViewSite site, ListingPane pane) {
        RowTree tree = pane.tree();
        IAction copy = new CopyAction(tree);
        IAction source = of("&Go to Source", IAction.AS_PUSH_BUTTON, null, pane::goToSource);
        IAction collapse = of(
                "Collapse &All",
                IAction.AS_PUSH_BUTTON,
                sharedIcon(ISharedImages.IMG_ELCL_COLLAPSEALL),
                tree::collapseAll);
        site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        site.getActionBars().getToolBarManager().add(collapse);

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            if (!tree.selection().isEmpty()) {
                shown.add(source);
                shown.add(copy);
                shown.add(new Separator());
            }
            shown.add(collapse);
        });
        tree.control().setMenu(menu.createContextMenu(tree.control()));
        tree.control().addListener(SWT.Dispose, event -> menu.dispose());
    }
}
