package org.ccp.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.NumberRelation;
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
    private final Map<String, Symbol> actions = new HashMap<>();
    private final Map<Atom, Expression> bodies = new HashMap<>();
    private final Map<Atom, Expression> preconditions = new HashMap<>();
    private final Map<Atom, Boolean> facts = new HashMap<>();
    private final List<Expression> forbidden = new ArrayList<>();
    private final LiteralDefinitions definitions;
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
            (symbol.isAction() ? actions : symbols).put(symbol.name(), symbol);
            legal.addAll(symbol.isAction() ? List.of() : instances(symbol));
        }
        description.statements().forEach(this::ground);
        definitions = new LiteralDefinitions(description, bodies);
        if (coherent) {
            for (Atom atom : atoms(Symbol.Category.STATIC)) {
                if (bodies.containsKey(atom)) {
                    facts.put(atom, definitions.staticValue(atom, facts));
                }
                fixedValue(atom).ifPresent(value -> axioms.add(new Literal(atom, value).expression()));
            }
        }
    }

    /** The value of a static atom that has facts or a definition. */
    public Optional<Boolean> fixedValue(Atom atom) {
        return Optional.ofNullable(facts.get(atom));
    }

    public boolean isDerived(Atom atom) {
        return definitions.isDerived(atom.symbol());
    }

    public Expression precondition(Atom instance) {
        return preconditions.get(instance);
    }

    public OptionalLong cost(Atom instance) {
        return new LiteralCosts(description).of(instance);
    }

    /** The conditions under which a state breaks an instance of a constraint. */
    public List<Expression> forbidden() {
        return forbidden;
    }

    public boolean isCoherent() {
        return coherent;
    }

    public List<Atom> atoms(Symbol.Category kind) {
        return description.symbols(kind).stream()
                .flatMap(symbol -> instances(symbol).stream())
                .toList();
    }

    /** The definition of a complex atom, with no derived atom left in it. Null for any other atom. */
    public Expression body(Atom atom) {
        return facts.containsKey(atom) ? null : isDerived(atom) ? definitions.unfolded(atom) : bodies.get(atom);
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
        } else if (statement instanceof Statement.Facts listed) {
            instances(symbols.get(listed.symbol()))
                    .forEach(atom -> facts.put(atom, listed.atoms().contains(atom)));
        } else if (statement instanceof Statement.Constraint constraint) {
            forEachBinding(constraint, values -> kept(new Expression.Not(constraint.body()), values)
                    .ifPresent(forbidden::add));
        } else if (statement instanceof Statement.Law law) {
            groundLaw(law);
        } else if (statement instanceof Statement.Definition || statement instanceof Statement.Precondition) {
            Atom head = (Atom) statement.expressions().get(0);
            boolean isAction = statement instanceof Statement.Precondition;
            for (Atom instance : instances((isAction ? actions : symbols).get(head.symbol()))) {
                (isAction ? preconditions : bodies)
                        .put(instance, closed(statement.expressions().get(1), matching(head, instance)));
            }
        }
    }

    private Expression closed(Expression formula, Map<String, Term> values) {
        Expression ground = ground(formula, values, Set.of());
        coherent &= Expressions.atoms(ground).allMatch(legal::contains);
        return ground;
    }

    private void groundLaw(Statement.Law law) {
        Set<Atom> instances = law.trigger()
                .map(action -> Set.copyOf(instances(actions.get(action.symbol()))))
                .orElse(Set.of());
        forEachBinding(law, values -> {
            Atom head = ground(law.head().atom(), values);
            Atom action = law.trigger().map(pattern -> ground(pattern, values)).orElse(null);
            if (legal.contains(head) && (action == null || instances.contains(action))) {
                kept(law.condition(), values)
                        .ifPresent(condition -> laws.add(new LiteralLaw(
                                action, condition, new Literal(head, law.head().positive()), law)));
            }
        });
    }

    private void forEachBinding(Statement statement, Consumer<Map<String, Term>> visitor) {
        Map<String, List<String>> ranges = new LinkedHashMap<>();
        for (Expression part : statement.expressions()) {
            boolean isAction = statement instanceof Statement.Effect effect && part == effect.action();
            narrow(part, Set.of(), isAction ? actions : symbols, ranges);
        }
        List<String> variables = List.copyOf(ranges.keySet());
        for (List<String> row : Product.of(List.copyOf(ranges.values()))) {
            Map<String, Term> values = new HashMap<>();
            variables.forEach(
                    variable -> values.put(variable, new Term.Constant(row.get(variables.indexOf(variable)))));
            visitor.accept(values);
        }
    }

    /** The ground condition, unless its instance is dropped or it is plainly false. */
    private Optional<Expression> kept(Expression formula, Map<String, Term> values) {
        Expression condition = ground(formula, values, Set.of());
        List<Atom> illegal = Expressions.atoms(condition)
                .filter(atom -> !legal.contains(atom))
                .toList();
        coherent &= illegal.isEmpty() || illegal.contains(ILLEGAL);
        return Optional.of(condition).filter(any -> illegal.isEmpty() && !condition.equals(Expression.FALSE));
    }

    private void narrow(
            Expression formula,
            Set<String> quantified,
            Map<String, Symbol> declarations,
            Map<String, List<String>> ranges) {
        List<Term> terms = Expressions.terms(formula);
        for (int index = 0; index < terms.size(); index++) {
            for (String variable : terms.get(index).variables()) {
                List<String> range = quantified.contains(variable)
                        ? new ArrayList<>()
                        : ranges.computeIfAbsent(variable, name -> new ArrayList<>(objects));
                if (terms.get(index) instanceof Term.Computed
                        || formula instanceof Expression.NumberComparison test
                                && test.relation() != NumberRelation.EQUAL) {
                    range.removeIf(object -> !LiteralNumbers.isNumber(object));
                } else if (formula instanceof Atom atom) {
                    range.retainAll(types.get(declarations
                            .get(atom.symbol())
                            .parameters()
                            .get(index)
                            .type()));
                }
            }
        }
        formula.operands().forEach(operand -> narrow(operand, within(formula, quantified), declarations, ranges));
    }

    static Atom ground(Atom atom, Map<String, Term> values) {
        return new Atom(
                atom.symbol(),
                atom.arguments().stream().map(term -> value(term, values)).toList());
    }

    private Expression ground(Expression formula, Map<String, Term> values, Set<String> quantified) {
        if (formula instanceof Atom atom) {
            Atom ground = ground(atom, values);
            boolean byQuantifier = atom.arguments().stream()
                    .anyMatch(term -> term.variables().stream().anyMatch(quantified::contains));
            return legal.contains(ground) ? ground : byQuantifier ? ILLEGAL_BY_QUANTIFIER : ILLEGAL;
        }
        if (formula instanceof Expression.Equal equal) {
            return Expressions.truth(value(equal.left(), values).equals(value(equal.right(), values)));
        }
        if (formula instanceof Expression.NumberComparison test) {
            return Expressions.truth(LiteralNumbers.holds(
                    value(test.left(), values).text() + " " + test.relation().sign() + " "
                            + value(test.right(), values).text(),
                    word -> word));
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

    static Map<String, Term> matching(Atom pattern, Atom instance) {
        Map<String, Term> values = new HashMap<>();
        for (int index = 0; index < pattern.arguments().size(); index++) {
            values.put(pattern.parameters().get(index), instance.arguments().get(index));
        }
        return values;
    }

    private static Term value(Term term, Map<String, Term> values) {
        return term.match(
                variable -> values.get(variable.name()),
                constant -> constant,
                computed -> new Term.Constant(LiteralNumbers.value(
                        computed.text(),
                        word -> values.containsKey(word) ? values.get(word).text() : word)));
    }
}
