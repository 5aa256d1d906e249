package org.ccp.dsl.ide.highlight;

import org.ccp.compiler.model.Span;

/** A range of a text and its role. Only a comment spans lines. */
public record Highlight(Span span, Role role) {}
