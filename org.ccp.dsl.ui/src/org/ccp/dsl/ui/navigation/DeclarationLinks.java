package org.ccp.dsl.ui.navigation;

import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** Makes names into links while Ctrl is held. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowMultiple) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        IDocument document = viewer.getDocument();
        if (document == null || !Editors.shows(editor, document)) {
            return null;
        }
        IRegion word = Editors.word(document, region.getOffset());
        // Just after an edit there is no analysis, so any word becomes a link. A click then finds out whether it is a
        // name.
        boolean isName = word.getLength() > 0
                && LiveDomain.of(document)
                        .current()
                        .map(analysis ->
                                Mention.declaration(analysis, word.getOffset()).isPresent())
                        .orElse(true);
        return isName ? new IHyperlink[] {new Link(editor, document, word)} : null;
    }

    private record Link(ITextEditor editor, IDocument document, IRegion word) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return word;
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            OpenDeclarationHandler.open(editor, document, word.getOffset());
        }
    }
}
