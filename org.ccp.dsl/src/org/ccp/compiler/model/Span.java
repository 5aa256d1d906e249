package org.ccp.compiler.model;

/** A range of the source text, in UTF-16 units. */
public record Span(int offset, int length) {
    /** The range of something that no source text spells out. */
    public static final Span NONE = new Span(0, 0);

    public int end() {
        return offset + length;
    }
}
