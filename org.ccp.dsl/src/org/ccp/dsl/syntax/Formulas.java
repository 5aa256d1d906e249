package org.ccp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Group;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.TruthValue;
import org.ccp.dsl.ccp.WrittenTerm;
import org.eclipse.emf.ecore.EObject;

/** Looks through the parentheses that the model keeps. */
public final class Formulas {
    private Formulas() {}

    public static Formula ungrouped(Formula formula) {
        return formula instanceof Group group ? ungrouped(group.getInner()) : formula;
    }

    /** The operands of nested conjunctions, or else the formula alone. */
    public static List<Formula> conjuncts(Formula formula) {
        Formula bare = ungrouped(formula);
        if (!(bare instanceof Conjunction conjunction)) {
            return List.of(bare);
        }
        List<Formula> conjuncts = new ArrayList<>();
        for (Formula operand : conjunction.getOperands()) {
            conjuncts.addAll(conjuncts(operand));
        }
        return conjuncts;
    }

    /** The atom of a literal; empty if the formula is no literal. */
    public static Optional<Application> atomOfLiteral(Formula formula) {
        Formula bare = ungrouped(formula);
        Formula positive = bare instanceof Negation negation ? ungrouped(negation.getOperand()) : bare;
        return positive instanceof Application atom ? Optional.of(atom) : Optional.empty();
    }

    /** Whether the argument must be a number, since it stands in arithmetic or in an order comparison. */
    public static boolean isNumeric(Argument argument) {
        return argument.eContainer() instanceof Arithmetic
                || argument.eContainer() instanceof Comparison comparison && comparison.getOrder() != null;
    }

    /** Whether the node is a summand of a {@code Cost} that is written in digits, and so names nothing. */
    public static boolean isAmount(EObject node) {
        return node.eContainingFeature() == CcpPackage.Literals.COST_STATEMENT__SUMMANDS
                && node instanceof Application summand
                && summand.getArguments().isEmpty()
                && Names.isNumber(Sources.name(summand.getSymbol()));
    }

    /** Whether the comparison is about the values of numbers, and not just about whether two objects are the same. */
    public static boolean comparesNumbers(Comparison comparison) {
        return comparison.getOrder() != null
                || comparison.getLeft() instanceof Arithmetic
                || comparison.getRight() instanceof Arithmetic;
    }

    /** The objects and variables that a term is made of. */
    public static List<Argument> operands(WrittenTerm term) {
        return term instanceof Arithmetic arithmetic ? arithmetic.getOperands() : List.of((Argument) term);
    }

    /** Whether the law is {@code Causes(F, false)}, which is a constraint. */
    public static boolean forbids(LawStatement law) {
        return law instanceof CausesStatement
                && ungrouped(law.getHead()) instanceof TruthValue truth
                && !truth.isValue();
    }
}
