package org.ccp.dsl.ui.views;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;

/** Reads and works a view through its widgets. */
record ViewDriver(WorkbenchFixture workbench, IViewPart view, ListingPane pane) {
    static ViewDriver open(WorkbenchFixture workbench, String id) throws PartInitException {
        IViewPart view = workbench.page().showView(id);
        if (view instanceof SteppingView stepping) {
            return new ViewDriver(workbench, view, stepping.pane());
        }
        return new ViewDriver(
                workbench,
                view,
                view instanceof OperatorsView operators ? operators.pane() : ((IndeterminateView) view).pane());
    }

    /** The workbench remembers a view's switches, so they are put back first. */
    void close() {
        tools().forEach(tool -> tool.setChecked(tool.getToolTipText().equals("Link with Editor")));
        workbench.page().hideView(view);
    }

    void settle() {
        workbench.waitUntil("the view is up to date", () -> !tree().getDisplay().readAndDispatch() && pane.isSettled());
    }

    Tree tree() {
        return pane.tree().control();
    }

    <C extends Control> List<C> controls(Class<C> type) {
        return Widgets.all(tree().getParent(), type);
    }

    String notice() {
        return controls(Label.class).stream().map(Label::getText).collect(Collectors.joining());
    }

    /** Opens the rows on the way to an item, each named by the start of its text. */
    TreeItem item(String... path) {
        TreeItem item = null;
        for (String start : path) {
            TreeItem[] items = item == null ? tree().getItems() : expand(item).getItems();
            item = Stream.of(items)
                    .filter(each -> each.getText().startsWith(start))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No row " + start));
        }
        return item;
    }

    List<String> below(String... path) {
        return Stream.of(
                        path.length == 0
                                ? tree().getItems()
                                : expand(item(path)).getItems())
                .map(TreeItem::getText)
                .toList();
    }

    TreeItem expand(TreeItem item) {
        if (!item.getExpanded()) {
            send(SWT.Expand, item);
            item.setExpanded(true);
            settle();
        }
        return item;
    }

    void send(int type, TreeItem item) {
        Event event = new Event();
        event.item = item;
        tree().notifyListeners(type, event);
    }

    List<String> selection() {
        return Stream.of(tree().getSelection()).map(TreeItem::getText).toList();
    }

    private Stream<IAction> tools() {
        return Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction());
    }

    void press(String tool) {
        IAction action = tools().filter(each -> each.getToolTipText().equals(tool))
                .findFirst()
                .orElseThrow();
        if (action.getStyle() == IAction.AS_CHECK_BOX) {
            action.setChecked(!action.isChecked());
        }
        action.run();
        settle();
    }
}
