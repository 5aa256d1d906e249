package org.ccp.compiler.generalize;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.DomainClass.ClassObstacle;

/** Tests a description against Definitions 3 and 4 of the paper. */
final class Classifier {
    private static final String QUANTIFIER = "its condition has a quantifier";

    private final Description description;
    private final Map<String, Expression> definitions;
    private final Set<String> primitives;

    private Classifier(Description description) {
        this.description = description;
        definitions = description.statements(Statement.Definition.class).stream()
                .collect(Collectors.toMap(definition -> definition.head().symbol(), Statement.Definition::body));
        primitives = description.symbols(Symbol.Category.PRIMITIVE).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
    }

    static DomainClass classify(Description description) {
        Classifier classifier = new Classifier(description);
        return new DomainClass(classifier.first(classifier::notSimpleOne), classifier.first(classifier::notSimpleTwo));
    }

    private Optional<ClassObstacle> first(Function<Statement.Rule, Optional<String>> ruleFault) {
        return description.statements().stream()
                .flatMap(statement -> (statement instanceof Statement.Rule rule
                                ? ruleFault.apply(rule)
                                : fault(statement))
                        .map(reason -> new ClassObstacle(statement, reason)).stream())
                .findFirst();
    }

    /** What both classes forbid. The proofs need axioms to be universal too, though the definitions do not say so. */
    private Optional<String> fault(Statement statement) {
        if (statement instanceof Statement.Effect effect) {
            return quantifier(effect).or(() -> stranger(effect, effect.action())
                    .map(variable -> "its variable " + variable + " is no parameter of the action"));
        }
        boolean constrains = statement instanceof Statement.Precondition || statement instanceof Statement.Axiom;
        List<Expression> parts = statement.expressions();
        return constrains && !isUniversal(inlined(parts.get(parts.size() - 1)), true)
                ? Optional.of("it says that some object exists")
                : Optional.empty();
    }

    private Optional<String> notSimpleOne(Statement.Rule rule) {
        return quantifier(rule).or(() -> stranger(rule, rule.head().atom())
                .map(variable -> "its variable " + variable + " is not in its conclusion"));
    }

    private Optional<String> notSimpleTwo(Statement.Rule rule) {
        if (rule.head().positive()) {
            return Optional.of("it makes a fluent true");
        }
        List<Expression> aboutFluents = Expressions.conjuncts(inlined(rule.condition())).stream()
                .filter(part -> Expressions.atoms(part).anyMatch(atom -> primitives.contains(atom.symbol())))
                .toList();
        return aboutFluents.size() == 1 && aboutFluents.get(0) instanceof Atom
                ? quantifier(rule)
                : Optional.of("its condition is not one fluent atom with tests of statics");
    }

    private Optional<String> quantifier(Statement.Law law) {
        return hasQuantifier(inlined(law.condition())) ? Optional.of(QUANTIFIER) : Optional.empty();
    }

    private static Optional<String> stranger(Statement.Law law, Atom owner) {
        Set<String> allowed = Expressions.freeVariables(owner);
        return law.expressions().stream()
                .flatMap(part -> Expressions.freeVariables(part).stream())
                .filter(variable -> !allowed.contains(variable))
                .findFirst();
    }

    /**
     * Replaces complex atoms by their definitions. Only the shape of the result matters, so the arguments are not
     * substituted.
     */
    private Expression inlined(Expression formula) {
        return formula instanceof Atom atom
                ? definitions.getOrDefault(atom.symbol(), atom)
                : Expressions.rebuild(formula, term -> term, this::inlined);
    }

    static boolean hasQuantifier(Expression formula) {
        return Expressions.walk(formula).anyMatch(Quantified.class::isInstance);
    }

    /** Whether every quantifier is a {@code forall} once negations are moved to the atoms. */
    private static boolean isUniversal(Expression formula, boolean positive) {
        if (formula instanceof Expression.Iff) {
            return !hasQuantifier(formula);
        }
        if (formula instanceof Expression.Implies implies) {
            return isUniversal(implies.premise(), !positive) && isUniversal(implies.conclusion(), positive);
        }
        boolean inner = formula instanceof Expression.Not != positive;
        return !(formula instanceof Quantified quantifier && quantifier.universal() != positive)
                && formula.operands().stream().allMatch(operand -> isUniversal(operand, inner));
    }
}
