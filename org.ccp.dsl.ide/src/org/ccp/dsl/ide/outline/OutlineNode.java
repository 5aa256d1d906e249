package org.ccp.dsl.ide.outline;

import java.util.List;
import org.ccp.compiler.model.Span;

/**
 * One statement in the outline.
 *
 * @param id unique in its outline; a declaration keeps its id across edits, and any other root keeps it until that
 *     statement itself is edited
 * @param detail what follows the label in a fainter colour; may be empty
 * @param span the statement without its children, which may stand anywhere in the text
 * @param focus what to select in the text
 */
public record OutlineNode(
        String id, StatementKind kind, String label, String detail, Span span, Span focus, List<OutlineNode> children) {
    /** The kinds of statement. */
    public enum StatementKind {
        TYPE,
        PRIMITIVE,
        COMPLEX,
        STATIC,
        ACTION,
        DEFINITION,
        PRECONDITION,
        EFFECT,
        COST,
        RULE,
        AXIOM,
        FACTS,
        PROBLEM,
        INCLUDE,
        MALFORMED
    }
}
