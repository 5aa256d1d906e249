package org.ccp.compiler.discover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;

/**
 * Something that may hold in every reachable state.
 *
 * @param forms the rules that each say it; none for a definition
 * @param violation holds in the states that break it
 */
record Conjecture(
        List<FoundRule> forms, Optional<Statement.Definition> definition, Proposition violation, Set<String> fluents) {
    static Conjecture of(List<FoundRule> forms, ProvedDomain domain) {
        Statement.Rule first = forms.get(0).rule();
        return new Conjecture(forms, Optional.empty(), domain.violation(first), symbolsIn(first.expressions()));
    }

    static Conjecture of(Statement.Definition definition, ProvedDomain domain) {
        return new Conjecture(
                List.of(), Optional.of(definition), domain.violation(definition), symbolsIn(definition.expressions()));
    }

    static Set<String> symbolsIn(List<Expression> formulas) {
        return formulas.stream().flatMap(Expressions::atoms).map(Atom::symbol).collect(Collectors.toSet());
    }

    Optional<String> defined() {
        return definition.map(found -> found.head().symbol());
    }
}
