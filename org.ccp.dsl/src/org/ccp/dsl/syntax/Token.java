package org.ccp.dsl.syntax;

import org.ccp.compiler.model.Span;

/** A piece of the text, from {@code offset} up to {@code end}. */
public record Token(TokenKind kind, int offset, int end) {
    public Span span() {
        return new Span(offset, end - offset);
    }

    public String text(String source) {
        return source.substring(offset, end);
    }

    Token as(TokenKind newKind) {
        return new Token(newKind, offset, end);
    }
}
