package org.ccp.dsl.ui.start;

import java.util.List;
import org.ccp.dsl.ui.views.GraphView;
import org.ccp.dsl.ui.views.IndeterminateView;
import org.ccp.dsl.ui.views.OperatorsView;
import org.ccp.dsl.ui.views.SteppingView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The domain in the middle, and what its actions do in a tall pane on the right. */
public final class CcpPerspective implements IPerspectiveFactory {

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.4f, "left").addView(IPageLayout.ID_OUTLINE);

        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.6f, editor);
        right.addView(OperatorsView.ID);
        right.addView(SteppingView.ID);
        right.addPlaceholder(HelpView.ID);

        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editor);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IndeterminateView.ID);
        bottom.addView(GraphView.ID);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        List.of(
                        OperatorsView.ID,
                        SteppingView.ID,
                        IndeterminateView.ID,
                        GraphView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(NewProjectWizard.ID, NewDomainWizard.ID, "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
