package org.ccp.dsl.ui.testing;

import java.util.ArrayList;
import java.util.List;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor on a domain, driven through its text widget. */
public record DomainEditor(WorkbenchFixture workbench, ITextEditor part) {
    public static DomainEditor open(WorkbenchFixture workbench, String text) throws CoreException {
        return new DomainEditor(workbench, workbench.openEditor(workbench.write("domain.ccp", text)));
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextViewer.class);
    }

    public StyledText widget() {
        return viewer().getTextWidget();
    }

    public IDocument document() {
        return workbench.document(part);
    }

    public LiveDomain domain() {
        return LiveDomain.of(document());
    }

    /** Types over the first occurrence of some text. */
    public void replace(String old, String typed) {
        widget().replaceTextRange(widget().getText().indexOf(old), old.length(), typed);
    }

    public void awaitStatus(LiveState.Status status) {
        workbench.waitUntil("the analysis is " + status, () -> domain().state().status() == status);
    }

    public static List<Annotation> annotations(IAnnotationModel model) {
        List<Annotation> annotations = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotations::add);
        return annotations;
    }
}
