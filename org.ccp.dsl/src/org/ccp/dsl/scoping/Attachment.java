package org.ccp.dsl.scoping;

import java.util.function.Function;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.syntax.IncludedText;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** A value that is computed once and kept on a model. Every edit parses a new model, so it never goes stale. */
public final class Attachment extends AdapterImpl {
    private final Object value;

    private Attachment(Object value) {
        this.value = value;
    }

    /** Returns the value of the given class that is kept on the analysed model, and computes it on the first call. */
    public static <T> T of(EObject node, Class<T> type, Function<Model, T> compute) {
        Model model = IncludedText.analysedModel(node);
        synchronized (model) {
            for (Adapter adapter : model.eAdapters()) {
                if (adapter instanceof Attachment attachment && type.isInstance(attachment.value)) {
                    return type.cast(attachment.value);
                }
            }
            T computed = compute.apply(model);
            model.eAdapters().add(new Attachment(computed));
            return computed;
        }
    }
}
