package org.ccp.compiler.result;

import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;

/** What came of generalising one action. */
public sealed interface Generalization {
    Symbol action();

    /**
     * An operator for all instances. All statics are open in it, those with {@code Facts} too. Its formulas are about
     * the state before, and may have quantifiers, equalities, type tests, complex fluents and the objects that
     * statements name. An atom that no declaration allows is false, is never added, and may be deleted to no effect.
     *
     * @param parameters in their declared order, with the names that the formulas use
     * @param precondition as its author wrote it
     * @param inequalities those of the action's signature that the precondition does not imply in legal states
     * @param effects on primitive and complex fluents; no two give one atom both values where the action can be done
     */
    record LiftedOperator(
            Symbol action,
            List<Parameter> parameters,
            Expression precondition,
            List<Expression> inequalities,
            Expression implicitPrecondition,
            List<LiftedEffect> effects,
            Evidence evidence)
            implements Generalization {}

    /** No operator passed the checks. The reason is the end of a sentence, for users. */
    record NoOperator(Symbol action, String reason) implements Generalization {}

    /** For all values of the variables, each of which is in the literal, the literal becomes true if the condition held. */
    record LiftedEffect(List<Parameter> variables, Expression condition, Literal literal) {}

    /**
     * Why an operator can be trusted.
     *
     * @param proved whether the theorem of the {@link DomainClass} carries its effects on primitive fluents to every
     *     size. The theorems say nothing of complex fluents or of whether there is a transition; those are checked.
     * @param checkedSizes the sizes, as objects by type, at which all of it gave the ground compiler's transitions:
     *     the description's own and two larger ones, among others
     * @param holdsBelow whether it also passed with fewer objects than the description has
     */
    record Evidence(boolean proved, List<Map<String, Integer>> checkedSizes, boolean holdsBelow) {}
}
