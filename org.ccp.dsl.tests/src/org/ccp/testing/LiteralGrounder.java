package org.ccp.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Grounds a description by trying every object for every variable, word for word as the language is defined. */
public final class LiteralGrounder {
    /** Marks, within a ground formula, an illegal atom that came from a quantifier. */
    private static final Atom ILLEGAL_BY_QUANTIFIER = new Atom("?quantified", List.of());

    private static final Atom ILLEGAL = new Atom("?", List.of());

    private final Description description;
    private final Map<String, List<String>> types = new HashMap<>();
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Set<String> objects = new LinkedHashSet<>();
    private final Set<Atom> legal = new HashSet<>();
    private final Map<Atom, Expression> bodies = new HashMap<>();
    private final List<Expression> axioms = new ArrayList<>();
    private final List<LiteralLaw> laws = new ArrayList<>();
    private boolean coherent = true;

    /** An instance of an effect, or of a rule if the action is null. */
    public record LiteralLaw(Atom action, Expression condition, Literal head, Statement source) {}

    public LiteralGrounder(Description description) {
        this.description = description;
        description.types().forEach(type -> {
            types.put(type.name(), type.objects());
            objects.addAll(type.objects());
        });
        for (Symbol symbol : description.symbols()) {
            symbols.put(symbol.name(), symbol);
            legal.addAll(instances(symbol));
        }
        description.statements().forEach(this::ground);
    }

    public boolean isCoherent() {
        return coherent;
    }

    public List<Atom> atoms(Symbol.Category kind) {
        return description.symbols(kind).stream()
                .flatMap(symbol -> instances(symbol).stream())
                .toList();
    }

    /** The definition of a complex atom, or the precondition of an action instance. */
    public Expression body(Atom atom) {
        return bodies.get(atom);
    }

    public List<Expression> axioms() {
        return axioms;
    }

    public List<LiteralLaw> laws() {
        return laws;
    }

    public List<Atom> instances(Symbol symbol) {
        List<Atom> instances = new ArrayList<>();
        for (List<String> row : Product.of(
                symbol.parameters().stream().map(p -> types.get(p.type())).toList())) {
            Atom instance = Atom.ground(symbol.name(), row);
            Map<String, Term> values = matching(symbol.pattern(), instance);
            if (symbol.inequalities().stream()
                    .noneMatch(pair -> value(pair.left(), values).equals(value(pair.right(), values)))) {
                instances.add(instance);
            }
        }
        return instances;
    }

    /** Grounds a formula without free variables. */
    public Expression closed(Expression formula) {
        return closed(formula, Map.of());
    }

    private void ground(Statement statement) {
        if (statement instanceof Statement.Axiom axiom) {
            axioms.add(closed(axiom.body()));
        } else if (statement instanceof Statement.Facts facts) {
            instances(symbols.get(facts.symbol()))
                    .forEach(atom -> axioms.add(new Literal(atom, facts.atoms().contains(atom)).expression()));
        } else if (statement instanceof Statement.Law law) {
            groundLaw(law);
        } else if (statement instanceof Statement.Definition || statement instanceof Statement.Precondition) {
            Atom head = (Atom) statement.expressions().get(0);
            for (Atom instance : instances(symbols.get(head.symbol()))) {
                bodies.put(instance, closed(statement.expressions().get(1), matching(head, instance)));
            }
        }
    }

    private Expression closed(Expression formula, Map<String, Term> values) {
        Expression ground = ground(formula, values, Set.of());
        coherent &= Expressions.atoms(ground).allMatch(legal::contains);
        return ground;
    }

    private void groundLaw(Statement.Law law) {
        Map<String, List<String>> ranges = new LinkedHashMap<>();
        law.expressions().forEach(part -> narrow(part, Set.of(), ranges));
        List<String> variables = List.copyOf(ranges.keySet());
        for (List<String> row : Product.of(List.copyOf(ranges.values()))) {
            Map<String, Term> values = new HashMap<>();
            variables.forEach(
                    variable -> values.put(variable, new Term.Constant(row.get(variables.indexOf(variable)))));
            Atom head = Expressions.substitute(law.head().atom(), values);
            Atom action =
                    law instanceof Statement.Effect effect ? Expressions.substitute(effect.action(), values) : null;
            if (legal.contains(head) && (action == null || legal.contains(action))) {
                Expression condition = ground(law.condition(), values, Set.of());
                List<Atom> illegal = Expressions.atoms(condition)
                        .filter(atom -> !legal.contains(atom))
                        .toList();
                coherent &= illegal.isEmpty() || illegal.contains(ILLEGAL);
                if (illegal.isEmpty() && !condition.equals(Expression.FALSE)) {
                    laws.add(new LiteralLaw(
                            action, condition, new Literal(head, law.head().positive()), law));
                }
            }
        }
    }

    private void narrow(Expression formula, Set<String> quantified, Map<String, List<String>> ranges) {
        List<Term> terms = Expressions.terms(formula);
        for (int index = 0; index < terms.size(); index++) {
            if (terms.get(index) instanceof Term.Variable variable && !quantified.contains(variable.name())) {
                List<String> range = ranges.computeIfAbsent(variable.name(), name -> new ArrayList<>(objects));
                if (formula instanceof Atom atom) {
                    range.retainAll(types.get(
                            symbols.get(atom.symbol()).parameters().get(index).type()));
                }
            }
        }
        formula.operands().forEach(operand -> narrow(operand, within(formula, quantified), ranges));
    }

    private Expression ground(Expression formula, Map<String, Term> values, Set<String> quantified) {
        if (formula instanceof Atom atom) {
            Atom ground = Expressions.substitute(atom, values);
            boolean byQuantifier = atom.arguments().stream()
                    .anyMatch(term -> term.variables().stream().anyMatch(quantified::contains));
            return legal.contains(ground) ? ground : byQuantifier ? ILLEGAL_BY_QUANTIFIER : ILLEGAL;
        }
        if (formula instanceof Expression.Equal equal) {
            return Expressions.truth(value(equal.left(), values).equals(value(equal.right(), values)));
        }
        if (formula instanceof Expression.TypeTest test) {
            return Expressions.truth(types.get(test.type())
                    .containsAll(value(test.term(), values).objects()));
        }
        if (formula instanceof Expression.Quantified quantifier) {
            List<Expression> cases = new ArrayList<>();
            for (String object : types.get(quantifier.type())) {
                Map<String, Term> inner = new HashMap<>(values);
                inner.put(quantifier.variable(), new Term.Constant(object));
                cases.add(ground(quantifier.body(), inner, within(quantifier, quantified)));
            }
            return quantifier.universal() ? Expressions.and(cases) : Expressions.or(cases);
        }
        return Expressions.rebuild(formula, term -> term, operand -> ground(operand, values, quantified));
    }

    private static Set<String> within(Expression formula, Set<String> quantified) {
        Set<String> inner = new HashSet<>(quantified);
        if (formula instanceof Expression.Quantified quantifier) {
            inner.add(quantifier.variable());
        }
        return inner;
    }

    private static Map<String, Term> matching(Atom pattern, Atom instance) {
        Map<String, Term> values = new HashMap<>();
        for (int index = 0; index < pattern.arguments().size(); index++) {
            values.put(pattern.parameters().get(index), instance.arguments().get(index));
        }
        return values;
    }

    private static Term value(Term term, Map<String, Term> values) {
        return term.match(variable -> values.get(variable.name()), constant -> constant);
    }
}
