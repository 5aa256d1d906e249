package org.ccp.dsl.syntax;

import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.SymbolDeclaration;

/** What a declared name stands for. */
public enum Kind {
    TYPE("a", "type"),
    PRIMITIVE("a", "primitive fluent"),
    COMPLEX("a", "complex fluent"),
    STATIC("a", "static relation"),
    ACTION("an", "action"),
    QUANTITY("a", "quantity");

    private final String article;
    private final String noun;

    Kind(String article, String noun) {
        this.article = article;
        this.noun = noun;
    }

    public static Kind of(Declaration declaration) {
        if (!(declaration instanceof SymbolDeclaration symbol)) {
            return TYPE;
        }
        return switch (symbol.getKind()) {
            case PRIMITIVE -> PRIMITIVE;
            case COMPLEX -> COMPLEX;
            case STATIC -> STATIC;
            case ACTION -> ACTION;
            case QUANTITY -> QUANTITY;
        };
    }

    public String noun() {
        return noun;
    }

    public String withArticle() {
        return article + " " + noun;
    }

    public boolean isFluent() {
        return this == PRIMITIVE || this == COMPLEX;
    }
}
