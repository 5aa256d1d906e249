package org.ccp.dsl.syntax;

import java.util.Optional;
import org.ccp.dsl.ccp.Model;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Marks the model of an included file, with the model of the analysed file and the start of its own offsets. */
public final class IncludedText extends AdapterImpl {
    private final Model analysed;
    private final int base;

    private IncludedText(Model analysed, int base) {
        this.analysed = analysed;
        this.base = base;
    }

    public static void mark(Model included, Model analysed, int base) {
        included.eAdapters().add(new IncludedText(analysed, base));
    }

    /** The model of the file that holds the node. */
    public static Model ownModel(EObject node) {
        return (Model) EcoreUtil.getRootContainer(node);
    }

    /** The model of the analysed file, which holds the node or includes its file. */
    public static Model analysedModel(EObject node) {
        Model own = ownModel(node);
        return of(own).map(mark -> mark.analysed).orElse(own);
    }

    /** What is added to an offset in the node's file to make the offset of a span. */
    public static int base(EObject node) {
        return of(ownModel(node)).map(mark -> mark.base).orElse(0);
    }

    private static Optional<IncludedText> of(Model model) {
        // Only the analysed file has a resource, and only its model gains adapters while other threads read it.
        return model.eResource() != null
                ? Optional.empty()
                : EcoreUtil2.typeSelect(model.eAdapters(), IncludedText.class).stream()
                        .findFirst();
    }
}
