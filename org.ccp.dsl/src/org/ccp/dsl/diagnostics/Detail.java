package org.ccp.dsl.diagnostics;

import org.ccp.compiler.discover.Omission;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Incoherence;
import org.ccp.compiler.result.Simulator;
import org.ccp.compiler.result.Witness;
import org.eclipse.emf.ecore.EObject;

/** The facts behind a diagnostic, so that no quick fix has to read its message. */
public sealed interface Detail {
    Detail NONE = new None();

    /** No further facts: the diagnostic's code and subject are all that a fix needs. */
    record None() implements Detail {}

    /** The name that was probably meant. */
    record Suggestion(String name) implements Detail {}

    /** A name such as {@code n-1}, which looks like a subtraction, and how that would be written. */
    record Subtraction(String spaced) implements Detail {}

    /** Punctuation that seems to be missing at an offset. */
    record Insertion(int offset, String text) implements Detail {}

    /** The node that the subject is at odds with: an earlier statement, a declaration or a quantifier. */
    record Conflict(EObject other) implements Detail {}

    /** An illegal atom that grounding came upon. */
    record Incoherent(Incoherence incoherence) implements Detail {}

    /** What a problem's initial state breaks. */
    record Illegal(Simulator.IllegalState state) implements Detail {}

    /** A fault that the solver found, with a small case of it. */
    record Solved(Finding finding, Witness witness) implements Detail {}

    /** A delete that an action seems to lack. */
    record Forgotten(Omission omission) implements Detail {}
}
