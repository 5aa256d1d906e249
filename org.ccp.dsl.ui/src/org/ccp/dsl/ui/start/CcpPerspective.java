package org.ccp.dsl.ui.start;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The domain in the middle, and what its actions do in a tall pane on the right. */
public final class CcpPerspective implements IPerspectiveFactory {
    static final String OPERATORS = "org.ccp.dsl.ui.operators";
    private static final String STEPPING = "org.ccp.dsl.ui.stepping";
    private static final String INDETERMINATE = "org.ccp.dsl.ui.indeterminate";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.4f, "left").addView(IPageLayout.ID_OUTLINE);

        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.6f, editor);
        right.addView(OPERATORS);
        right.addView(STEPPING);
        right.addPlaceholder(HelpView.ID);

        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.75f, editor);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(INDETERMINATE);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        List.of(
                        OPERATORS,
                        STEPPING,
                        INDETERMINATE,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(NewProjectWizard.ID, NewDomainWizard.ID, "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
