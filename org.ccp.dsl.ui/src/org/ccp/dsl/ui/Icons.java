package org.ccp.dsl.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/**
 * Our icons, which suit both light and dark backgrounds. A constant names its file: {@code DERIVED_ADD} is
 * {@code icons/derived-add.png}. The icon of a direct effect is filled, and that of an effect derived through rules
 * is hollow.
 */
public enum Icons {
    STATE_VIEW,
    TYPE,
    OBJECT,
    VARIABLE,
    PRIMITIVE,
    COMPLEX,
    STATIC,
    ACTION,
    INSTANCE,
    PRECONDITION,
    RULE,
    AXIOM,
    FACTS,
    PROBLEM,
    FILE,
    EFFECT,
    ADD,
    DELETE,
    CONDITIONAL,
    INDETERMINATE,
    DERIVED_ADD,
    DERIVED_DELETE,
    DERIVED_CONDITIONAL,
    DONE,
    PENDING,
    KEYWORD,
    TEMPLATE,
    FIX,
    FOCUS,
    ZOOM_IN,
    ZOOM_OUT,
    FIT,
    AXIOMS;

    public ImageDescriptor descriptor() {
        String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow();
    }

    /** For the UI thread only. The image is shared, so do not dispose of it. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + "." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
