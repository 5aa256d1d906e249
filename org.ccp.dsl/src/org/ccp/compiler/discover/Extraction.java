package org.ccp.compiler.discover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Statement;

/**
 * Statements that can take the place of some effects.
 *
 * @param definitions of fluents that are primitive so far
 * @param dropped the effects that are no longer needed, each with what takes its place: the statement of a found rule,
 *     a definition, or a rule that the domain has already. Nothing does if the effect never changes anything.
 */
public record Extraction(
        List<Statement.Definition> definitions,
        List<FoundRule> rules,
        Map<Statement.Effect, Optional<Statement>> dropped) {}
