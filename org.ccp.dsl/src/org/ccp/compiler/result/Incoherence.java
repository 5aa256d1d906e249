package org.ccp.compiler.result;

import java.util.Map;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;

/**
 * A statement that needs an atom which no declaration allows.
 *
 * @param use the very object in the statement, so that its place in the source can be looked up by identity
 * @param illegal the ground atom that {@code use} becomes
 * @param binding the object of each variable in scope at {@code use}, quantified ones too
 */
public record Incoherence(Consequence kind, Statement statement, Atom use, Atom illegal, Map<String, String> binding) {
    /** What follows for the statement. */
    public enum Consequence {
        /** It has no meaning. */
        INCOHERENT_ATOM,
        /** It is an effect whose head is not a legal atom for some legal action instance, so that instance skips it. */
        SKIPPED_EFFECT
    }
}
