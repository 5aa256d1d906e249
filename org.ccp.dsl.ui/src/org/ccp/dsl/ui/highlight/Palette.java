package org.ccp.dsl.ui.highlight;

import java.util.Locale;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/**
 * The colour and font style of each role. The user's colour comes first, then the theme's (css/dark.css), then the
 * light one defined here. The theme has preference keys of its own, so that <i>Restore Defaults</i> returns to its
 * colours.
 */
public final class Palette {
    public static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, CcpBundle.ID);

    private Palette() {}

    /** The preference that holds the user's colour. */
    public static String key(Role role) {
        return "color." + role.name().toLowerCase(Locale.ROOT);
    }

    public static RGB color(Role role) {
        RGB standard = standardColor(role);
        return STORE.isDefault(key(role)) ? standard : StringConverter.asRGB(STORE.getString(key(role)), standard);
    }

    public static RGB standardColor(Role role) {
        return StringConverter.asRGB(STORE.getString("theme." + key(role)), lightColor(role));
    }

    public static StyleRange style(Highlight highlight, RGB color) {
        return new StyleRange(
                highlight.span().offset(),
                highlight.span().length(),
                new Color(color),
                null,
                fontStyle(highlight.role()));
    }

    private static RGB lightColor(Role role) {
        return switch (role) {
            case KEYWORD, OPERATOR -> new RGB(127, 0, 85);
            case TYPE -> new RGB(0, 120, 140);
            case OBJECT -> new RGB(185, 80, 0);
            case VARIABLE -> new RGB(106, 62, 62);
            case PRIMITIVE -> new RGB(0, 0, 192);
            case COMPLEX -> new RGB(135, 45, 215);
            case STATIC -> new RGB(115, 110, 0);
            case ACTION -> new RGB(20, 35, 60);
            case COMMENT -> new RGB(63, 127, 95);
        };
    }

    private static int fontStyle(Role role) {
        return switch (role) {
            case KEYWORD, ACTION -> SWT.BOLD;
            case VARIABLE, COMPLEX -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
    }
}
