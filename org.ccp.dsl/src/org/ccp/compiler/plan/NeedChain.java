package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Impasse;
import org.ccp.compiler.result.Impasse.ChainEnd;
import org.ccp.compiler.result.Impasse.Need;
import org.ccp.compiler.solve.Semantics;

/** Follows a formula that can never hold down to what is missing. */
final class NeedChain {
    private static final int MOST_LINKS = 200;

    private final Semantics semantics;
    private final TaskGrounder reach;
    private final Cancellation cancellation;
    private final DefinitionOrder definitions;
    private final Set<Expression> visited = new HashSet<>();

    NeedChain(Semantics semantics, TaskGrounder reach, Cancellation cancellation) {
        this.semantics = semantics;
        this.reach = reach;
        this.cancellation = cancellation;
        definitions = new DefinitionOrder(semantics.description());
    }

    Impasse from(Expression goal) {
        Expression wanted = lacking(goal);
        List<Need> chain = new ArrayList<>();
        Expression last = wanted;
        while (chain.size() < MOST_LINKS) {
            Optional<Literal> literal = Literal.of(last).filter(found -> semantics
                    .description()
                    .symbol(found.atom().symbol())
                    .isFluent());
            if (literal.isEmpty()) {
                return new Impasse.MissingLink(wanted, chain, ChainEnd.FIXED, factsOf(last));
            }
            if (!visited.add(last)) {
                return new Impasse.MissingLink(wanted, chain, ChainEnd.CIRCULAR, Optional.empty());
            }
            Ways ways = new Ways(semantics, reach, this::lacking, visited, cancellation);
            Optional<Need> need = definitions.definition(literal.get().atom().symbol()) == null
                    ? ways.best(literal.get())
                    : Optional.of(byDefinition(literal.get()));
            if (need.isEmpty()) {
                return new Impasse.MissingLink(
                        wanted,
                        chain,
                        ways.unhindered().isEmpty() ? ChainEnd.NEVER_CAUSED : ChainEnd.BLOCKED,
                        ways.unhindered());
            }
            chain.add(need.get());
            last = need.get().lacking();
        }
        return new Impasse.MissingLink(wanted, chain, ChainEnd.BLOCKED, Optional.empty());
    }

    private Need byDefinition(Literal literal) {
        Statement.Definition definition = definitions.definition(literal.atom().symbol());
        Map<String, Term> values = new HashMap<>();
        definition
                .head()
                .parameters()
                .forEach(name -> values.put(name, literal.atom().arguments().get(values.size())));
        Expression body = Expressions.substitute(definition.body(), values);
        return new Need(
                definition,
                Optional.empty(),
                lacking(literal.positive() ? body : Expressions.not(body)),
                definition,
                0);
    }

    private Optional<Statement> factsOf(Expression formula) {
        Set<String> relations = Expressions.atoms(formula).map(Atom::symbol).collect(Collectors.toSet());
        return semantics.description().statements(Statement.Facts.class).stream()
                .filter(facts -> relations.contains(facts.symbol()))
                .findFirst()
                .map(Statement.class::cast);
    }

    /** A literal that a closed formula lacks, or the formula itself if types and equalities alone make it false. */
    private Expression lacking(Expression formula) {
        Expression conjunct = Expressions.conjuncts(formula).stream()
                .filter(part -> !reach.mayHold(part, Map.of()))
                .findFirst()
                .orElse(formula);
        List<Expression> literals = new ArrayList<>();
        collect(Expansion.keepingFacts(conjunct, semantics.vocabulary()), true, literals);
        return literals.stream()
                .min(Comparator.<Expression, Boolean>comparing(visited::contains)
                        .thenComparing(this::isFixed))
                .orElse(conjunct);
    }

    private boolean isFixed(Expression formula) {
        return Expressions.atoms(formula)
                .noneMatch(atom -> semantics.description().symbol(atom.symbol()).isFluent());
    }

    /** Adds a literal for each case of a formula that never has the value. Of several in one case, a fixed one says most. */
    private void collect(Expression formula, boolean value, List<Expression> literals) {
        cancellation.check();
        if (formula instanceof Atom) {
            literals.add(value ? formula : Expressions.not(formula));
        } else if (formula instanceof Expression.Not not) {
            collect(not.operand(), !value, literals);
        } else if (formula instanceof Expression.Implies implies) {
            collect(
                    new Expression.Or(List.of(Expressions.not(implies.premise()), implies.conclusion())),
                    value,
                    literals);
        } else if (formula instanceof Expression.Iff iff) {
            collect(
                    new Expression.And(List.of(
                            new Expression.Implies(iff.left(), iff.right()),
                            new Expression.Implies(iff.right(), iff.left()))),
                    value,
                    literals);
        } else {
            List<Expression> hopeless = formula.operands().stream()
                    .filter(operand -> !reach.mayHold(value ? operand : Expressions.not(operand), Map.of()))
                    .toList();
            boolean needsAll = formula instanceof Expression.And == value;
            (needsAll
                            ? hopeless.stream().min(Comparator.comparing(operand -> !isFixed(operand))).stream()
                            : hopeless.stream())
                    .forEach(operand -> collect(operand, value, literals));
        }
    }
}
