package org.ccp.dsl.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Span;
import org.eclipse.emf.ecore.EObject;

/**
 * An error, a warning or a hint about a text.
 *
 * @param subject the offending node of the model
 * @param detail what else a quick fix needs to know
 * @param related other places that explain the mistake
 */
public record Diagnostic(Code code, String message, Span span, EObject subject, Detail detail, List<Related> related) {
    public Diagnostic {
        related = List.copyOf(related);
    }

    public Diagnostic(Code code, String message, Span span, EObject subject) {
        this(code, message, span, subject, Detail.NONE, List.of());
    }

    /** A note about another place in the same text. */
    public record Related(String message, Span span) {}

    public Severity severity() {
        return code.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    public Diagnostic with(Detail newDetail) {
        return new Diagnostic(code, message, span, subject, newDetail, related);
    }

    public Diagnostic withRelated(String note, Span place) {
        return withRelated(List.of(new Related(note, place)));
    }

    public Diagnostic withRelated(List<Related> more) {
        List<Related> all = new ArrayList<>(related);
        all.addAll(more);
        return new Diagnostic(code, message, span, subject, detail, all);
    }
}
