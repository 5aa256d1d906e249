package org.ccp.dsl.formats.common;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Notation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Operator;

/**
 * Writes the parts of a line in the notation of the paper's listings. The templates insert them as finished
 * strings, which is much faster than filling in a template for each atom.
 */
public final class PaperText {
    private static final ExpressionPrinter BARE = new ExpressionPrinter(Notation.PAPER);

    private final ExpressionPrinter initial;
    private final List<Statement.Definition> derived;
    private final Costs costs;

    public PaperText(Description description) {
        costs = new Costs(description);
        Set<String> fluents = description.symbols().stream()
                .filter(Symbol::isFluent)
                .map(Symbol::name)
                .collect(Collectors.toSet());
        initial = BARE.wrapping("init", fluents);
        derived = new DefinitionOrder(description).derived();
    }

    /** A paragraph with the definitions of the derived fluents, whose changes no operator lists. Empty if there are none. */
    public String derivedFluents() {
        return derived.isEmpty()
                ? ""
                : derived.stream()
                        .map(definition -> "  " + plain(definition.head()) + " := " + plain(definition.body()) + "\n")
                        .collect(Collectors.joining("", "Derived fluents (least fixpoint):\n", ""));
    }

    public boolean hasCosts() {
        return costs.areGiven();
    }

    /** What the operator costs. */
    public long cost(Operator operator) {
        return costs.of(operator.instance()).orElseThrow();
    }

    /** What the operator costs, in terms of its parameters. */
    public String cost(LiftedOperator operator) {
        return costs.asWritten(operator.head()).text();
    }

    public String plain(Expression expression) {
        return BARE.print(expression);
    }

    /**
     * The text after a label's colon: a space and the items, separated by commas. It is empty if there are no items.
     */
    public String listed(List<? extends Expression> items) {
        StringBuilder out = new StringBuilder();
        for (Expression item : items) {
            out.append(out.isEmpty() ? " " : ", ");
            appendItem(BARE, item, items.size() > 1 && item.operands().size() > 1, out);
        }
        return out.toString();
    }

    /** A condition's conjuncts, {@link #listed}. */
    public String conjuncts(Expression condition) {
        return listed(Expressions.conjuncts(condition));
    }

    /** The atom in the state after the action. */
    public String succ(Atom atom) {
        return BARE.append(atom, new StringBuilder("succ(")).append(')').toString();
    }

    /**
     * Writes a formula about the state before the action. It gets parentheses if it needs them to stand beside an
     * arrow.
     */
    public String init(Expression formula) {
        StringBuilder out = new StringBuilder();
        appendItem(initial, formula, formula instanceof Expression.Implies || formula instanceof Expression.Iff, out);
        return out.toString();
    }

    private static void appendItem(ExpressionPrinter printer, Expression item, boolean enclosed, StringBuilder out) {
        if (enclosed) {
            printer.append(item, out.append('(')).append(')');
        } else {
            printer.append(item, out);
        }
    }
}
