package org.ccp.compiler.discover;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;

/**
 * A rule that a domain obeys but does not state.
 *
 * @param functional present if {@code Functional} says the same: the variable of the first atom that has one value
 */
public record FoundRule(Statement.Rule rule, Optional<Term> functional) {
    static FoundRule causes(List<? extends Expression> condition, Atom atom, boolean positive) {
        return new FoundRule(
                new Statement.Rule(Expressions.and(condition), new Literal(atom, positive), Span.NONE),
                Optional.empty());
    }
}
