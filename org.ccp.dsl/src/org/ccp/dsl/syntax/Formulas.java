package org.ccp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Group;
import org.ccp.dsl.ccp.Negation;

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
}
