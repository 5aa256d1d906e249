package org.ccp.dsl.ui.views;

import org.ccp.dsl.ide.operators.IndeterminateListing;
import org.ccp.dsl.ide.tree.Notice;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The atoms that actions of the active editor's domain leave undetermined. */
public final class IndeterminateView extends ViewPart {
    public static final String ID = "org.ccp.dsl.ui.indeterminate";

    private ListingPane pane;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        pane = new ListingPane(parent, getSite().getPage(), Notice.COMPILING, () -> {});
        Actions.addCommon(getViewSite(), pane);
        pane.start(IndeterminateListing::of);
    }

    @Override
    public void setFocus() {
        pane.tree().control().setFocus();
    }

    ListingPane pane() {
        return pane;
    }
}
