package org.ccp.dsl.formats.common;

import org.eclipse.xtend2.lib.StringConcatenation;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/** Fills in Xtend templates with LF as the line end. By default they would use the platform's line end. */
public final class TemplateText {
    private TemplateText() {}

    public static String of(StringConcatenationClient template) {
        StringConcatenation lines = new StringConcatenation("\n");
        lines.append(template);
        return lines.toString();
    }
}
