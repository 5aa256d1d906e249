package org.ccp.compiler.generalize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;

/**
 * Reads a condition as founded causation does: definitions are written out, and negations are pushed to the atoms. Each
 * primitive literal becomes an atom of a relation of its own, which stands for "this literal counts as true".
 */
record SupportReader(
        PropositionReader reader,
        DefinitionOrder definitions,
        Function<SignedFluent, PredicateSymbol> standIn,
        Effort effort,
        Map<String, Individual> scope,
        boolean positive)
        implements Expression.ExpressionVisitor<Proposition> {
    private Proposition read(Expression formula, Map<String, Individual> inScope, boolean sign) {
        effort.spend(Effort.STEPS_TO_BUILD);
        return formula.accept(new SupportReader(reader, definitions, standIn, effort, inScope, sign));
    }

    private Proposition plain(Expression formula) {
        return Propositions.signed(reader.read(formula, scope), positive);
    }

    private static Proposition join(boolean conjunction, List<Proposition> parts) {
        return conjunction ? Propositions.and(parts) : Propositions.or(parts);
    }

    private List<Proposition> operands(Expression formula) {
        return formula.operands().stream().map(operand -> operand.accept(this)).toList();
    }

    @Override
    public Proposition truth(Expression.Truth truth) {
        return plain(truth);
    }

    @Override
    public Proposition atom(Expression.Atom atom) {
        PredicateSymbol symbol = reader.symbol(atom.symbol());
        if (!symbol.declaration().isFluent() || definitions.isDerived(atom.symbol())) {
            return plain(atom);
        }
        PropositionReader.ArgumentValues values = reader.arguments(atom, symbol, scope);
        Statement.Definition definition = definitions.definition(atom.symbol());

        Proposition counts = definition == null
                ? Propositions.fact(standIn.apply(new SignedFluent(symbol, positive)), values.all())
                : read(definition.body(), LawReader.scope(definition.head(), values.all()), positive);
        Proposition legal = symbol.allows(values.all());
        Proposition asLegalAtom = values.satisfy(Propositions.and(legal, counts));
        return positive ? asLegalAtom : Propositions.or(Propositions.not(values.satisfy(legal)), asLegalAtom);
    }

    @Override
    public Proposition typeTest(Expression.TypeTest test) {
        return plain(test);
    }

    @Override
    public Proposition equal(Expression.Equal equal) {
        return plain(equal);
    }

    @Override
    public Proposition comparison(Expression.NumberComparison comparison) {
        return plain(comparison);
    }

    @Override
    public Proposition not(Expression.Not not) {
        return read(not.operand(), scope, !positive);
    }

    @Override
    public Proposition and(Expression.And and) {
        return join(positive, operands(and));
    }

    @Override
    public Proposition or(Expression.Or or) {
        return join(!positive, operands(or));
    }

    @Override
    public Proposition implies(Expression.Implies implies) {
        return join(
                !positive,
                List.of(
                        read(implies.premise(), scope, !positive),
                        implies.conclusion().accept(this)));
    }

    @Override
    public Proposition iff(Expression.Iff iff) {
        return Propositions.or(
                Propositions.and(read(iff.left(), scope, true), read(iff.right(), scope, positive)),
                Propositions.and(read(iff.left(), scope, false), read(iff.right(), scope, !positive)));
    }

    @Override
    public Proposition quantified(Expression.Quantified quantifier) {
        Individual variable = reader.variable(quantifier.variable(), quantifier.type());
        Map<String, Individual> inner = new HashMap<>(scope);
        inner.put(quantifier.variable(), variable);
        Proposition body = read(quantifier.body(), inner, positive);
        return quantifier.universal() == positive
                ? Propositions.forall(variable, body)
                : Propositions.exists(variable, body);
    }
}
