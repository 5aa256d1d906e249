package org.ccp.dsl.formats.common;

import org.eclipse.xtend2.lib.StringConcatenation;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/** Fills Xtend templates in. Left to themselves, they would end lines as the platform does. */
public final class TemplateText {
    private TemplateText() {}

    public static String of(StringConcatenationClient template) {
        StringConcatenation lines = new StringConcatenation("\n");
        lines.append(template);
        return lines.toString();
    }
}
