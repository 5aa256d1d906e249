package org.ccp.compiler.coherence;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;

/** The objects that the free variables of a statement range over. */
public final class Ranges {
    private Ranges() {}

    /** Each free variable, in the order of {@link Statement#expressions()}, with its range. */
    public static Map<String, ObjectNumbers> of(Statement statement, Universe universe) {
        Map<String, ObjectNumbers> ranges = new LinkedHashMap<>();
        positionTypes(statement, name -> universe.signature(name).symbol())
                .forEach((variable, types) -> ranges.put(
                        variable,
                        types.stream()
                                .map(universe::type)
                                .reduce(ObjectNumbers::intersection)
                                .orElse(universe.everything())));
        return ranges;
    }

    /** Each free variable with the types of the positions in which it stands. Its objects must be in them all. */
    public static Map<String, Set<String>> positionTypes(Statement statement, Function<String, Symbol> symbols) {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        for (Expression part : statement.accept(new RangeGivingParts())) {
            collect(part, Set.of(), types, symbols);
        }
        return types;
    }

    private static void collect(
            Expression expression,
            Set<String> quantified,
            Map<String, Set<String>> types,
            Function<String, Symbol> symbols) {
        List<Term> terms = expression.terms();
        for (int index = 0; index < terms.size(); index++) {
            Optional<String> name =
                    terms.get(index).match(variable -> Optional.of(variable.name()), constant -> Optional.empty());
            if (name.isPresent() && !quantified.contains(name.get())) {
                Set<String> ofVariable = types.computeIfAbsent(name.get(), key -> new LinkedHashSet<>());
                if (expression instanceof Atom atom) {
                    ofVariable.add(
                            symbols.apply(atom.symbol()).parameters().get(index).type());
                }
            }
        }
        Set<String> inner = expression.boundVariables().isEmpty() ? quantified : new HashSet<>(quantified);
        expression.boundVariables().forEach(bound -> inner.add(bound.name()));
        for (Expression operand : expression.operands()) {
            collect(operand, inner, types, symbols);
        }
    }

    /**
     * The formulas of a statement that decide the ranges of its free variables. For a definition or a precondition that
     * is only the head: its parameters have the declared types, however the body uses them.
     */
    private static final class RangeGivingParts implements Statement.StatementVisitor<List<Expression>> {
        @Override
        public List<Expression> definition(Statement.Definition definition) {
            return List.of(definition.head());
        }

        @Override
        public List<Expression> precondition(Statement.Precondition precondition) {
            return List.of(precondition.action());
        }

        @Override
        public List<Expression> axiom(Statement.Axiom axiom) {
            return axiom.expressions();
        }

        @Override
        public List<Expression> facts(Statement.Facts facts) {
            return List.of();
        }

        @Override
        public List<Expression> problem(Statement.Problem problem) {
            return List.of();
        }

        @Override
        public List<Expression> effect(Statement.Effect effect) {
            return effect.expressions();
        }

        @Override
        public List<Expression> rule(Statement.Rule rule) {
            return rule.expressions();
        }
    }
}
