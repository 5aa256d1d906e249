package org.ccp.dsl.ide.highlight;

/** What a piece of text is, as far as its colour goes. */
public enum Role {
    KEYWORD,
    TYPE,
    OBJECT,
    VARIABLE,
    PRIMITIVE,
    COMPLEX,
    STATIC,
    ACTION,
    OPERATOR,
    COMMENT
}
