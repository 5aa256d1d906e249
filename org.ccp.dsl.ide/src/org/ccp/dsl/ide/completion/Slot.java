package org.ccp.dsl.ide.completion;

import java.util.List;
import org.ccp.dsl.scoping.Kind;
import org.ccp.dsl.syntax.Keyword;

/** What an argument of a statement holds. */
enum Slot {
    /** A name that is being made up, or something that the statement has no room for. */
    NOTHING(),
    UNION(Kind.TYPE),
    SIGNATURE(Kind.TYPE),
    DEFINED(Kind.COMPLEX),
    PRECOND(Kind.ACTION),
    ACTION(Kind.ACTION),
    RELATION(Kind.STATIC),
    FACTS(Kind.STATIC),
    INITIAL(Kind.PRIMITIVE, Kind.STATIC),
    CONCLUSION(Kind.PRIMITIVE),
    VARIABLE(),
    FORMULA(Kind.PRIMITIVE, Kind.COMPLEX, Kind.STATIC, Kind.TYPE),
    DEFINITION(Kind.PRIMITIVE, Kind.STATIC, Kind.TYPE),
    AXIOM(Kind.STATIC, Kind.TYPE);

    private final List<Kind> kinds;

    Slot(Kind... kinds) {
        this.kinds = List.of(kinds);
    }

    static Slot of(Keyword keyword, int index) {
        List<Slot> slots =
                switch (keyword) {
                    case DOMAIN -> List.of(NOTHING, UNION);
                    case FLUENT, COMPLEX, STATIC, ACTION -> List.of(NOTHING, SIGNATURE);
                    case DEFINED -> List.of(DEFINED, DEFINITION);
                    case PRECOND -> List.of(PRECOND, FORMULA);
                    case AXIOM -> List.of(AXIOM);
                    case FACTS -> List.of(RELATION, FACTS);
                    case PROBLEM -> List.of(NOTHING, INITIAL, FORMULA);
                    case EFFECT -> List.of(ACTION, FORMULA, CONCLUSION);
                    case CAUSES -> List.of(FORMULA, CONCLUSION);
                    case FUNCTIONAL -> List.of(CONCLUSION, VARIABLE);
                };
        return index < slots.size() ? slots.get(index) : NOTHING;
    }

    /** The kinds of declaration that may be named here, the likeliest first. */
    List<Kind> kinds() {
        return kinds;
    }

    boolean isFormula() {
        return this == FORMULA || this == DEFINITION || this == AXIOM;
    }

    /** Whether the arguments of the atom here are the parameters of the statement. */
    boolean bindsParameters() {
        return this == DEFINED || this == PRECOND;
    }
}
