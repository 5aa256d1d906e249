package org.ccp.dsl.syntax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.SourceStatement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What an argument of a statement holds: how it is written, and which declarations it may name. */
public enum Slot {
    NEW_TYPE(SlotForm.NAME, "the name of the type"),
    NEW_SYMBOL(SlotForm.ATOM, "the name to declare"),
    NEW_PROBLEM(SlotForm.NAME, "the name of the problem"),
    UNION(SlotForm.UNION, "objects in braces or the name of a type", Place.TYPE),
    /** It may be left out, together with its comma. */
    SIGNATURE(Place.SIGNATURE),
    DEFINED_HEAD(SlotForm.ATOM, "the complex fluent to define", Place.DEFINED),
    PRECOND_HEAD(SlotForm.ATOM, "an action", Place.ACTION),
    ACTION(SlotForm.ATOM, "an action", Place.ACTION),
    COST_HEAD(SlotForm.ATOM, "an action", Place.ACTION),
    COST(SlotForm.SUM, "a whole number from 0 up or a quantity", Place.COST),
    RELATION(SlotForm.NAME, "the name of a static relation", Place.FACTS),
    FACTS(SlotForm.ATOM_SET, "'{' and the atoms that are true", Place.FACTS),
    INITIAL(SlotForm.FORMULA_SET, "'{' and the atoms that are true at the start", Place.INITIAL),
    CONCLUSION(Place.CONCLUSION),
    CAUSED_ATOM(SlotForm.ATOM, "a fluent", Place.CONCLUSION),
    VARIABLE(SlotForm.TERM, "a variable"),
    FORMULA(Place.FORMULA),
    /** It may be left out, together with its comma, and is then {@code true}. */
    CONDITION(Place.FORMULA),
    /** A formula that is to hold for all values of its free variables. */
    OPEN_FORMULA(Place.FORMULA),
    CAUSATION(SlotForm.NAME, "'" + Keyword.FOUNDED + "'"),
    INCLUDED_FILE(SlotForm.PATH, "the name of a file between two double quotes, such as \"blocks.ccp\""),
    STATIC_FORMULA(Place.FORMULA, Kind.PRIMITIVE, Kind.COMPLEX);

    private final SlotForm form;
    private final String expected;
    private final Optional<Place> place;
    private final List<Kind> kinds;

    /** How an argument is written. */
    public enum SlotForm {
        NAME,
        PATH,
        TERM,
        ATOM,
        FORMULA,
        /** Sets of objects and names of types, joined by {@code +}. */
        UNION,
        /** Numbers and atoms, joined by {@code +}. */
        SUM,
        /** Atoms, each of which may have a value. */
        ATOM_SET,
        FORMULA_SET;

        /** The text, in braces if this is a set, and in quotes if it is a path. */
        public String enclose(String text) {
            if (this == PATH) {
                return '"' + text + '"';
            }
            return this == UNION || this == ATOM_SET || this == FORMULA_SET ? "{" + text + "}" : text;
        }
    }

    Slot(SlotForm form, String expected) {
        this(form, expected, Optional.empty(), List.of());
    }

    Slot(SlotForm form, String expected, Place place) {
        this(form, expected, Optional.of(place), List.of());
    }

    Slot(Place place, Kind... barred) {
        this(SlotForm.FORMULA, "a formula", Optional.of(place), List.of(barred));
    }

    Slot(SlotForm form, String expected, Optional<Place> place, List<Kind> barred) {
        this.form = form;
        this.expected = expected;
        this.place = place;
        kinds = Arrays.stream(Kind.values())
                .filter(kind -> place.filter(where -> where.allows(kind)).isPresent() && !barred.contains(kind))
                .sorted(Comparator.comparing(kind -> kind == Kind.TYPE))
                .toList();
    }

    /** What the argument that holds the node is for. */
    public static Slot of(EObject node) {
        return Keyword.of(EcoreUtil2.getContainerOfType(node, SourceStatement.class))
                .orElseThrow()
                .slotOf(node);
    }

    StatementArgument as(String label, String feature) {
        return new StatementArgument(this, label, feature, label);
    }

    public SlotForm form() {
        return form;
    }

    /** What a syntax error says is expected at the start of the argument. */
    String expected() {
        return expected;
    }

    /** Where its atoms and names stand. Empty if it refers to no declaration. */
    Optional<Place> place() {
        return place;
    }

    /** The kinds of declaration that may be named here, the likeliest first. */
    public List<Kind> kinds() {
        return kinds;
    }

    /** Whether connectives and quantifiers make sense here. A signature or a conclusion is read as a formula only. */
    public boolean holdsAnyFormula() {
        return place.equals(Optional.of(Place.FORMULA));
    }

    /** Whether the arguments of the atom here are the parameters of the statement. */
    public boolean bindsParameters() {
        return this == NEW_SYMBOL || this == DEFINED_HEAD || this == PRECOND_HEAD || this == COST_HEAD;
    }
}
