package org.ccp.dsl.ui.hover;

import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.hover.Hover;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;

/** The hover on a name. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        IRegion word = Editors.word(viewer.getDocument(), offset);
        return word.getLength() == 0 ? null : word;
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return hover(viewer, region).orElse(null);
    }

    /**
     * Returns only the signature. Callers of this older method read the string as HTML, so it must hold no free text of
     * the user's, such as a comment.
     */
    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return hover(viewer, region).map(Hover::signature).orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl.WITH_HINT;
    }

    private static Optional<Hover> hover(ITextViewer viewer, IRegion region) {
        return AnalysisAccess.forPopup(viewer.getDocument())
                .filter(analysis -> !hasProblem(viewer, analysis, region))
                .flatMap(analysis -> new Hovers(analysis).at(region.getOffset()));
    }

    /**
     * Whether a diagnostic or a time-out covers the region. If so, only its hover is shown, as in the Java editor. The
     * Generic Editor would otherwise squeeze both hovers into one line.
     */
    private static boolean hasProblem(ITextViewer viewer, Analysis analysis, IRegion region) {
        Optional<TimeOut> timeOut = LiveDomain.of(viewer.getDocument()).state().timeOut();
        return Stream.concat(analysis.diagnostics().stream().map(Diagnostic::span), timeOut.map(TimeOut::span).stream())
                .map(span -> new Position(span.offset(), span.length()))
                .anyMatch(place -> place.overlapsWith(region.getOffset(), region.getLength()));
    }
}
