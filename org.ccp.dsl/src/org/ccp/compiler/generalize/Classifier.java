package org.ccp.compiler.generalize;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.DomainClass.ClassObstacle;

/** Tests a description against Definitions 3 and 4 of the paper. */
final class Classifier {
    private static final String QUANTIFIER = "its condition has a quantifier";

    private final Description description;
    private final DefinitionOrder definitions;
    private final Set<String> primitives;

    private Classifier(Description description) {
        this.description = description;
        definitions = new DefinitionOrder(description);
        primitives = description.symbols(Symbol.Category.PRIMITIVE).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
    }

    static DomainClass classify(Description description) {
        Classifier classifier = new Classifier(description);
        return new DomainClass(classifier.first(classifier::notSimpleOne), classifier.first(classifier::notSimpleTwo));
    }

    private Optional<ClassObstacle> first(Function<Statement.Rule, Optional<String>> ruleFault) {
        ClassFaultVisitor faults = new ClassFaultVisitor(ruleFault);
        return description.statements().stream()
                .flatMap(statement -> statement
                        .accept(faults)
                        .or(() -> computes(statement))
                        .map(reason -> new ClassObstacle(statement, reason))
                        .stream())
                .findFirst();
    }

    private static Optional<String> computes(Statement statement) {
        boolean computes = !(statement instanceof Statement.Problem || statement instanceof Statement.Cost)
                && statement.expressions().stream().flatMap(Expressions::walk).anyMatch(Expressions::isArithmetic);
        return computes ? Optional.of("the paper has no arithmetic") : Optional.empty();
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
        return formula instanceof Atom atom && definitions.canWriteOut(atom.symbol())
                ? inlined(definitions.definition(atom.symbol()).body())
                : Expressions.rebuild(formula, term -> term, this::inlined);
    }

    static boolean hasQuantifier(Expression formula) {
        return Expressions.walk(formula).anyMatch(part -> !part.boundVariables().isEmpty());
    }

    /** What keeps a statement out of a class. The two classes differ only in the rules that they allow. */
    private final class ClassFaultVisitor implements Statement.StatementVisitor<Optional<String>> {
        private final Function<Statement.Rule, Optional<String>> ruleFault;

        ClassFaultVisitor(Function<Statement.Rule, Optional<String>> ruleFault) {
            this.ruleFault = ruleFault;
        }

        @Override
        public Optional<String> definition(Statement.Definition definition) {
            return definitions.canWriteOut(definition.head().symbol())
                    ? Optional.empty()
                    : Optional.of("it cannot be written out");
        }

        @Override
        public Optional<String> precondition(Statement.Precondition precondition) {
            return existential(precondition.body());
        }

        @Override
        public Optional<String> axiom(Statement.Axiom axiom) {
            // The paper's proofs need axioms to be universal too, though its definitions do not say so.
            return existential(axiom.body());
        }

        @Override
        public Optional<String> constraint(Statement.Constraint constraint) {
            return Optional.of("the paper has no constraints");
        }

        @Override
        public Optional<String> causation(Statement.Causation causation) {
            return Optional.of("the paper has no founded causation");
        }

        @Override
        public Optional<String> facts(Statement.Facts facts) {
            return Optional.empty();
        }

        @Override
        public Optional<String> cost(Statement.Cost cost) {
            return Optional.empty();
        }

        @Override
        public Optional<String> values(Statement.Values values) {
            return Optional.empty();
        }

        @Override
        public Optional<String> problem(Statement.Problem problem) {
            return Optional.empty();
        }

        @Override
        public Optional<String> effect(Statement.Effect effect) {
            return quantifier(effect).or(() -> stranger(effect, effect.action())
                    .map(variable -> "its variable " + variable + " is no parameter of the action"));
        }

        @Override
        public Optional<String> rule(Statement.Rule rule) {
            return ruleFault.apply(rule);
        }

        private Optional<String> existential(Expression body) {
            return inlined(body).accept(new UniversalityVisitor(true))
                    ? Optional.empty()
                    : Optional.of("it says that some object exists");
        }
    }
}
