package org.ccp.dsl.narration;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;

/** A statement as its author wrote it. */
public final class Quotation {
    private Quotation() {}

    /** The statement on one line, without its comments, and clipped if it is long. */
    public static String of(SourceMap sources, Span statement) {
        String source = sources.text(statement);
        StringBuilder line = new StringBuilder();
        int end = 0;
        for (Token token : Scanner.scan(source)) {
            if (!token.kind().isHidden()) {
                line.append(token.offset() > end ? " " : "").append(token.text(source));
                end = token.end();
            }
        }
        return Phrases.clip(line.toString().strip());
    }

    /** For example, "line 3: Causes(a, b)". */
    public static String withPlace(SourceMap sources, Span statement) {
        return sources.place(statement) + ": " + of(sources, statement);
    }
}
