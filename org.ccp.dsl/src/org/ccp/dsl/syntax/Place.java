package org.ccp.dsl.syntax;

import java.util.Set;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.eclipse.emf.ecore.EObject;

/** Where a reference stands, and so which kinds of declaration it may name. */
public enum Place {
    /** In a union or a quantifier. */
    TYPE("type", Kind.TYPE),
    SIGNATURE("type", Kind.TYPE),
    /** The first argument of {@code Defined}. */
    DEFINED("complex fluent", Kind.COMPLEX, Kind.STATIC),
    /** The first argument of {@code Precond}, {@code Effect} or {@code Cost}. */
    ACTION("action", Kind.ACTION),
    FACTS("static relation", Kind.STATIC, Kind.QUANTITY),
    /** A summand of a {@code Cost}. */
    COST("quantity", Kind.QUANTITY),
    /** What an {@code Effect}, a {@code Causes} or a {@code Functional} concludes. */
    CONCLUSION("fluent", Kind.PRIMITIVE),
    /** An atom of the initial state of a {@code Problem}. */
    INITIAL("fluent or static relation", Kind.PRIMITIVE, Kind.STATIC),
    FORMULA("fluent, static relation or type", Kind.PRIMITIVE, Kind.COMPLEX, Kind.STATIC, Kind.TYPE);

    private final String wanted;
    private final Set<Kind> kinds;

    Place(String wanted, Kind... kinds) {
        this.wanted = wanted;
        this.kinds = Set.of(kinds);
    }

    public static Place of(Reference reference) {
        EObject user = reference.eContainer();
        if (user instanceof Quantifier) {
            return TYPE;
        }
        Place place = Slot.of(reference).place().orElseThrow();
        // A formula among the initial atoms is reported as a whole, so its symbols get no second error.
        return place == INITIAL && !(user.eContainer() instanceof SourceStatement) ? FORMULA : place;
    }

    /** What belongs in this place, as a message words it, such as "complex fluent". */
    public String wanted() {
        return wanted;
    }

    public boolean allows(Kind kind) {
        return kinds.contains(kind);
    }
}
