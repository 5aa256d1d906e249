package org.ccp.compiler.plan;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.GroundLaw;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.solve.Semantics;

/** Says what the instances of one action do, as formulas about the state before. Complex atoms are left out. */
interface OperatorSource {
    /** Reports the instance's effects, and returns the circuit literal of its implicit precondition. */
    int ground(int[] arguments, Target target, GroundLaw.Causes effects);

    /** Puts objects into a proved operator with parameters, so that no instance has to be solved. */
    static OperatorSource of(LiftedOperator operator, Semantics semantics) {
        Vocabulary vocabulary = semantics.vocabulary();
        List<GroundLaw> laws = operator.effects().stream()
                .filter(effect -> semantics
                                .description()
                                .symbol(effect.literal().atom().symbol())
                                .kind()
                        == Symbol.Category.PRIMITIVE)
                .map(effect -> GroundLaw.of(vocabulary, operator, effect))
                .toList();
        return (arguments, target, effects) -> {
            for (GroundLaw law : laws) {
                law.ground(arguments, target, effects);
            }
            Expression implicit = operator.implicitPrecondition();
            return implicit.equals(Expression.TRUE)
                    ? Circuit.TRUE
                    : GroundFormula.of(implicit, Expansion.binding(operator.head(), arguments), vocabulary, target);
        };
    }

    /** Reads the operator that was solved for each instance. */
    static OperatorSource of(CompiledAction action, GroundTheory theory) {
        return (arguments, target, effects) -> action.operator(
                        theory.vocabulary().universe().atom(action.symbol().name(), arguments))
                .map(operator -> encode(operator, theory, target, effects))
                .orElse(Circuit.FALSE);
    }

    private static int encode(Operator operator, GroundTheory theory, Target target, GroundLaw.Causes effects) {
        ToIntFunction<Expression> literalOf =
                formula -> Encoding.of(formula, target.circuit(), atom -> target.literalOfAtom()
                        .applyAsInt(theory.atoms().number(atom)));
        BiConsumer<Atom, Expression> setting = (atom, successor) -> {
            int number = theory.atoms().number(atom);
            if (theory.isVariable(number)) {
                int successorLiteral = literalOf.applyAsInt(successor);
                effects.add(number, true, successorLiteral);
                effects.add(number, false, Circuit.not(successorLiteral));
            }
        };
        operator.add().forEach(atom -> setting.accept(atom, Expression.TRUE));
        operator.delete().forEach(atom -> setting.accept(atom, Expression.FALSE));
        operator.conditional()
                .forEach(effect -> setting.accept(
                        effect.atom(), effect.condition().require(effect.atom(), target.cancellation())));
        return literalOf.applyAsInt(operator.implicitPrecondition());
    }
}
