package org.ccp.dsl.ui.highlight;

import java.util.EnumMap;
import java.util.Map;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.IncludedNames;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ide.highlight.RoleMap;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.LatestResult;
import org.ccp.dsl.ui.live.LiveReconciler;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;

/**
 * Colours the text. An edit at first only shifts the old colours along with the text. The correct colours are then
 * computed in the background, and painted where they differ.
 */
public final class HighlightReconciler extends PresentationReconciler {
    private final LatestResult highlighting = new LatestResult("Highlighting a CCP domain");
    private final ITextListener textListener = event -> {
        if (event.getViewerRedrawState()) {
            followText();
        }
    };
    private final IPropertyChangeListener colorListener =
            event -> PlatformUI.getWorkbench().getDisplay().asyncExec(this::repaintAll);
    private final LiveReconciler includes = new LiveReconciler() {
        @Override
        protected void show(LiveState state) {
            state.current().map(IncludedNames::of).ifPresent(HighlightReconciler.this::useNames);
        }

        @Override
        protected void forget() {
            included = IncludedNames.NONE;
        }
    };

    private IncludedNames included = IncludedNames.NONE;
    private ITextViewer viewer;
    private RoleMap roles = RoleMap.EMPTY;
    private IDocument followed;
    private long followedStamp;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextListener(textListener);
        Palette.STORE.addPropertyChangeListener(colorListener);
        super.install(textViewer);
        includes.install(textViewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        includes.uninstall();
        highlighting.cancel();
        Palette.STORE.removePropertyChangeListener(colorListener);
        viewer.removeTextListener(textListener);
        viewer = null;
    }

    @Override
    protected TextPresentation createPresentation(IRegion damage, IDocument document) {
        followText();
        TextPresentation presentation = new TextPresentation(damage, 100);
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        Map<Role, RGB> colors = new EnumMap<>(Role.class);
        for (Highlight highlight : roles.within(new Span(damage.getOffset(), damage.getLength()))) {
            presentation.addStyleRange(
                    Palette.style(highlight, colors.computeIfAbsent(highlight.role(), Palette::color)));
        }
        return presentation;
    }

    private void followText() {
        IDocument document = viewer.getDocument();
        if (document != null && !isFollowed(document)) {
            followed = document;
            followedStamp = stampOf(document);
            String text = document.get();
            roles = roles.movedTo(text);
            requestRoles(text);
        }
    }

    private void useNames(IncludedNames names) {
        if (!names.equals(included)) {
            included = names;
            requestRoles(viewer.getDocument().get());
        }
    }

    private void requestRoles(String text) {
        IncludedNames names = included;
        highlighting.request(() -> RoleMap.of(text, names), this::show);
    }

    private boolean isFollowed(IDocument document) {
        return document == followed && stampOf(document) == followedStamp;
    }

    private static long stampOf(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }

    private void show(RoleMap exact) {
        if (!isFollowed(viewer.getDocument())) {
            followText();
            return;
        }
        RoleMap guessed = roles;
        roles = exact;
        exact.difference(guessed)
                .ifPresent(changed -> viewer.changeTextPresentation(
                        createPresentation(new Region(changed.offset(), changed.length()), followed), false));
    }

    private void repaintAll() {
        if (viewer != null) {
            viewer.invalidateTextPresentation();
        }
    }
}
