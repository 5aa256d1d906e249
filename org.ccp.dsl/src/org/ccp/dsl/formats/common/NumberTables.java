package org.ccp.dsl.formats.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** Takes the arithmetic out of formulas, and collects the static relations that stand for it. Not safe for threads. */
public final class NumberTables {
    private static final Map<String, String> WORDS = Map.of(
            "+",
            "plus",
            "-",
            "minus",
            "*",
            "times",
            "=",
            "is",
            "<",
            "below",
            "<=",
            "at-most",
            ">",
            "above",
            ">=",
            "at-least");

    private final Description description;
    private final Set<String> takenNames = new HashSet<>();
    private final Map<TypedShape, NumberTable> tables = new LinkedHashMap<>();

    private record TypedShape(Expression.NumberComparison shape, List<String> types) {}

    public NumberTables(Description description) {
        this.description = description;
        description.symbols().forEach(symbol -> takenNames.add(symbol.name()));
        description.types().forEach(type -> takenNames.add(type.name()));
    }

    /** For a writer that meets arithmetic, which it must never be given. */
    public static <R> R leftOver(Object arithmetic) {
        throw new IllegalArgumentException("A table should stand for " + arithmetic);
    }

    /** The relations that the formulas so far need. */
    public List<NumberTable> all() {
        return List.copyOf(tables.values());
    }

    /** The description with those relations declared, and with these statements. */
    public Description declaring(List<Statement> statements) {
        return new Description(
                description.types(),
                Stream.concat(description.symbols().stream(), all().stream().map(NumberTable::symbol))
                        .toList(),
                statements);
    }

    public LiftedOperator of(LiftedOperator operator) {
        Map<String, String> scope = within(Map.of(), operator.parameters());
        return new LiftedOperator(
                operator.action(),
                operator.parameters(),
                of(operator.precondition(), scope),
                operator.inequalities(),
                of(operator.implicitPrecondition(), scope),
                operator.effects().stream()
                        .map(effect -> new LiftedEffect(
                                effect.variables(),
                                of(effect.condition(), within(scope, effect.variables())),
                                effect.literal()))
                        .toList(),
                operator.evidence());
    }

    public Statement.Definition of(Statement.Definition definition) {
        return new Statement.Definition(
                definition.head(),
                of(definition.body(), within(Map.of(), description.parametersOf(definition))),
                definition.span());
    }

    /** The formula must have no free variables. */
    public Expression of(Expression closed) {
        return of(closed, Map.of());
    }

    private static Map<String, String> within(Map<String, String> outer, List<Symbol.Parameter> variables) {
        Map<String, String> scope = new HashMap<>(outer);
        variables.forEach(variable -> scope.put(variable.name(), variable.type()));
        return scope;
    }

    /** @param scope the type of each free variable */
    private Expression of(Expression formula, Map<String, String> scope) {
        if (Expressions.walk(formula).noneMatch(Expressions::isArithmetic)) {
            return formula;
        }
        if (formula instanceof Expression.NumberComparison comparison) {
            return lookUp(comparison, scope);
        }
        return Expressions.isArithmetic(formula)
                ? of(withValueNamed(formula, scope), scope)
                : Expressions.rebuild(
                        formula, term -> term, operand -> of(operand, within(scope, formula.boundVariables())));
    }

    /** Turns the first computed argument of an atom or a type test into a variable that equals it. */
    private Expression withValueNamed(Expression leaf, Map<String, String> scope) {
        Term computed =
                leaf.terms().stream().filter(Term::isComputed).findFirst().orElseThrow();
        String type = leaf instanceof Atom atom
                ? description
                        .symbol(atom.symbol())
                        .parameters()
                        .get(atom.arguments().indexOf(computed))
                        .type()
                : ((Expression.TypeTest) leaf).type();
        Term.Variable value = new Term.Variable(unused("value", name -> !scope.containsKey(name)));
        return new Expression.Quantified(
                false,
                value.name(),
                type,
                new Expression.And(List.of(
                        new Expression.NumberComparison(NumberRelation.EQUAL, value, computed),
                        Expressions.rebuild(leaf, term -> term.equals(computed) ? value : term, operand -> operand))));
    }

    private Expression lookUp(Expression.NumberComparison comparison, Map<String, String> scope) {
        List<String> variables = List.copyOf(Expressions.freeVariables(comparison));
        if (variables.isEmpty()) {
            return Expressions.truth(comparison.holds(variable -> Optional.empty()));
        }
        NumberTable table = tables.computeIfAbsent(
                new TypedShape(
                        comparison.shape(), variables.stream().map(scope::get).toList()),
                this::newTable);
        return new Atom(
                table.symbol().name(),
                variables.stream().<Term>map(Term.Variable::new).toList());
    }

    /** The name spells the comparison out, as in {@code a-is-b-plus-1}. */
    private NumberTable newTable(TypedShape typed) {
        String words = Arrays.stream(
                        ExpressionPrinter.PLAIN.print(typed.shape()).split(" "))
                .map(word -> WORDS.getOrDefault(word, word.replace("-", "minus-")))
                .collect(Collectors.joining("-"));
        String stem = Character.isDigit(words.charAt(0)) ? "number-" + words : words;
        List<Symbol.Parameter> parameters = new ArrayList<>();
        Expressions.freeVariables(typed.shape())
                .forEach(name ->
                        parameters.add(new Symbol.Parameter(name, typed.types().get(parameters.size()))));
        return new NumberTable(
                new Symbol(Symbol.Category.STATIC, unused(stem, takenNames::add), parameters, List.of(), Span.NONE),
                typed.shape());
    }

    static String unused(String stem, Predicate<String> isFree) {
        String name = stem;
        for (int number = 2; !isFree.test(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
