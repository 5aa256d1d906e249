package org.ccp.dsl.ui.suggest;

import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.suggest.DomainAtHand;
import org.ccp.dsl.ide.suggest.RuleExtraction;
import org.ccp.dsl.ide.suggest.Suggestions;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.edit.FileChanges;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ui.texteditor.ITextEditor;

/** <i>Extract Causal Rules</i>, which shows its edits before it makes them. */
public final class ExtractRulesHandler extends SuggestionHandler {
    public ExtractRulesHandler() {
        super(RuleExtraction.TITLE);
    }

    @Override
    Consumer<ITextEditor> search(LiveDomain domain, String text, Cancellation cancellation) {
        Suggestions suggestions = new Suggestions(
                DomainAtHand.around(domain.awaitChecked(cancellation), WorkspaceFiles.neighbourhood(), cancellation),
                cancellation);
        Optional<RuleExtraction> found = suggestions.extraction();
        return editor -> {
            Editors.tell(editor, "");
            found.ifPresentOrElse(
                    extraction -> preview(extraction, editor), () -> inform(editor, suggestions.whyNoExtraction()));
        };
    }

    private static void preview(RuleExtraction extraction, ITextEditor editor) {
        try {
            Change change = FileChanges.of(
                    RuleExtraction.TITLE,
                    extraction.files(),
                    LiveDomain.documentOf(editor).orElseThrow());
            new RefactoringWizardOpenOperation(new ChangePreview(change, extraction.report()))
                    .run(editor.getSite().getShell(), RuleExtraction.TITLE);
        } catch (CoreException refused) {
            inform(editor, refused.getMessage());
        } catch (InterruptedException cancelled) {
            Editors.tell(editor, "Nothing was changed.");
        }
    }

    private static void inform(ITextEditor editor, String message) {
        MessageDialog.openInformation(editor.getSite().getShell(), RuleExtraction.TITLE, message);
    }
}
