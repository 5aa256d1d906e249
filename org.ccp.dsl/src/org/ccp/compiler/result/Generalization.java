package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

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
     * @param effects on the fluents that are not derived; no two give one atom both values where the action can be done
     */
    record LiftedOperator(
            Symbol action,
            List<Parameter> parameters,
            Expression precondition,
            List<Expression> inequalities,
            Expression implicitPrecondition,
            List<LiftedEffect> effects,
            Evidence evidence)
            implements Generalization {
        /** The action applied to the parameters. */
        public Expression.Atom head() {
            return new Expression.Atom(
                    action.name(),
                    parameters.stream()
                            .<Term>map(parameter -> new Term.Variable(parameter.name()))
                            .toList());
        }
    }

    /** There is no operator that is proved or tested, because of this rule. */
    record NoOperator(Symbol action, Hindrance reason, Statement rule) implements Generalization {
        /** What the rule does to the search. */
        public enum Hindrance {
            /** Unfolding it does not come to an end. */
            RECURSION,
            /** It is on a cycle that, at some size, allows a transition which unfolding does not give. */
            OPEN_CYCLE,
            /** It is on a cycle, and both the proof and the tests ran out of steps. */
            UNTESTED,
            /** It defines a derived fluent whose value after the action is needed by a rule or a constraint. */
            DERIVED,
            /** It is on a cycle, and the changes that unfolding gives are not proved to be founded. */
            UNFOUNDED,
            /** Unfolding it gives formulas past the bound on their length. */
            TOO_LONG
        }
    }

    /**
     * For all values of the variables, the literal becomes true if the condition held. Each variable occurs in the
     * literal.
     */
    record LiftedEffect(List<Parameter> variables, Expression condition, Literal literal) {}

    /**
     * Why an operator can be trusted.
     *
     * @param tested empty if all of the operator is proved for every number of objects, from one of each type up
     * @param premises what it takes for granted about a problem's facts
     */
    record Evidence(Optional<Tested> tested, List<AcyclicFacts> premises) {
        public boolean isProved() {
            return tested.isEmpty();
        }
    }

    /**
     * The prover could not decide the cycle through the rule. It passed the tests with up to {@code mostObjects}
     * objects of each sort.
     */
    record Tested(Statement rule, int mostObjects) {}

    /**
     * A problem's facts for these statics must not let an instance of the rule lead back to itself. The description's
     * own facts meet this condition.
     */
    record AcyclicFacts(List<String> statics, Statement rule) {}
}
