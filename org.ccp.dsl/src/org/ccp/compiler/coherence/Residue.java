package org.ccp.compiler.coherence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Expression.Atom;

/** What is left of a ground formula once {@code true} and {@code false} are simplified away. */
record Residue(Value value, List<Offence> offences) {
    static final Residue OPEN = new Residue(Value.OPEN, List.of());
    private static final Residue TRUE = new Residue(Value.TRUE, List.of());
    private static final Residue FALSE = new Residue(Value.FALSE, List.of());

    enum Value {
        TRUE,
        FALSE,
        OPEN
    }

    /** An illegal atom that is left, and whether it has a quantified variable as an argument in the statement. */
    record Offence(Atom use, Map<String, Integer> binding, boolean quantified) {}

    static Residue of(boolean value) {
        return value ? TRUE : FALSE;
    }

    boolean is(boolean constant) {
        return value == (constant ? Value.TRUE : Value.FALSE);
    }

    Residue negated() {
        return value == Value.OPEN ? this : of(is(false));
    }

    Residue join(boolean conjunction, Residue other) {
        if (is(!conjunction) || other.is(conjunction)) {
            return this;
        }
        if (is(conjunction) || other.is(!conjunction)) {
            return other;
        }
        List<Offence> both = new ArrayList<>(offences);
        for (Offence offence : other.offences) {
            if (offences.stream().noneMatch(known -> known.use() == offence.use())) {
                both.add(offence);
            }
        }
        return new Residue(Value.OPEN, both);
    }

    Residue iff(Residue other) {
        return join(true, other).join(false, negated().join(true, other.negated()));
    }
}
