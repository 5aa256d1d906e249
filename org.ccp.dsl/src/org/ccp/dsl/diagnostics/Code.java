package org.ccp.dsl.diagnostics;

import java.util.Locale;

/** The kinds of diagnostic. Their ids are stable, so a constant is never renamed. */
public enum Code {
    SYNTAX(Severity.ERROR),
    UNDECLARED(Severity.ERROR),
    DUPLICATE(Severity.ERROR),
    ARITY(Severity.ERROR),
    WRONG_KIND(Severity.ERROR),
    BAD_SIGNATURE(Severity.ERROR),
    TYPE_MISMATCH(Severity.ERROR),
    UNBOUND_VARIABLE(Severity.ERROR),
    MISSING_PRECOND(Severity.ERROR),
    MISSING_DEFINITION(Severity.ERROR),
    /** It is no longer given, since a definition may use another. */
    NESTED_COMPLEX(Severity.ERROR),
    UNSTRATIFIED(Severity.ERROR),
    FLUENT_IN_AXIOM(Severity.ERROR),
    NON_PRIMITIVE_HEAD(Severity.ERROR),
    INCOHERENT_ATOM(Severity.ERROR),
    BAD_INCLUDE(Severity.ERROR),
    NO_LEGAL_STATE(Severity.ERROR),
    CONTRADICTORY_EFFECTS(Severity.ERROR),
    ILLEGAL_INITIAL_STATE(Severity.ERROR),
    LIMIT(Severity.ERROR),
    CANNOT_EXPORT(Severity.ERROR),
    INDETERMINATE_EFFECT(Severity.WARNING),
    IMPLICIT_PRECONDITION(Severity.WARNING),
    NEVER_EXECUTABLE(Severity.WARNING),
    IMPOSSIBLE_GOAL(Severity.WARNING),
    SKIPPED_EFFECT(Severity.WARNING),
    SUSPECT_VARIABLE(Severity.WARNING),
    QUANTIFIER_SCOPE(Severity.WARNING),
    NOT_GENERALIZED(Severity.WARNING),
    UNPROVED_OPERATOR(Severity.WARNING),
    OUTPUT_TOO_LARGE(Severity.WARNING),
    NO_ACTIONS(Severity.WARNING),
    DOMAIN_DIFFERS(Severity.WARNING),
    FORGOTTEN_EFFECT(Severity.WARNING),
    DERIVABLE_EFFECTS(Severity.INFO),
    SUSPECT_OBJECT(Severity.INFO),
    UNUSED(Severity.INFO);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    /** The name that users and tools see, such as {@code type-mismatch}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }
}
