package org.ccp.dsl.importing;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.LineIndex;

/** What the import has to say about a place in one of its inputs. */
public record ImportMessage(ImportInput input, Span span, String text) {
    public int line() {
        return new LineIndex(input.text()).line(span.offset());
    }

    public int column() {
        return new LineIndex(input.text()).column(span.offset());
    }

    /** The message with its place: {@code domain.pddl:3:7: ...}. */
    @Override
    public String toString() {
        return input.name() + ":" + line() + ":" + column() + ": " + text;
    }
}
