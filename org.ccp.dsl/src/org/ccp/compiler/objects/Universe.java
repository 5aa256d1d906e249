package org.ccp.compiler.objects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;

/** A description's objects, numbered in the order in which its types list them, with its types and signatures. */
public final class Universe {
    private final List<Term.Constant> constants = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, ObjectNumbers> types = new LinkedHashMap<>();
    private final Map<String, Signature> signatures = new LinkedHashMap<>();
    private final Map<String, Signature> actionSignatures = new LinkedHashMap<>();
    private final ObjectNumbers everything;
    private final List<Optional<BigInteger>> numericValues;
    private final ObjectNumbers numerals;

    /** A field, so that grounding makes no function and no boxed number for each term. */
    private final Function<Term.Constant, Integer> numberOfConstant =
            constant -> numbers.getOrDefault(constant.name(), -1);

    public Universe(Description description) {
        for (Type type : description.types()) {
            types.put(
                    type.name(),
                    ObjectNumbers.of(
                            type.objects().stream().mapToInt(this::register).toArray()));
        }
        everything = ObjectNumbers.of(IntStream.range(0, constants.size()).toArray());
        numericValues = constants.stream().map(Term.Constant::asNumber).toList();
        numerals = ObjectNumbers.of(everything.stream()
                .filter(object -> numericValue(object).isPresent())
                .toArray());
        for (Symbol symbol : description.symbols()) {
            (symbol.isAction() ? actionSignatures : signatures)
                    .put(symbol.name(), new Signature(symbol, types::get, numbers::get));
        }
    }

    private int register(String object) {
        return numbers.computeIfAbsent(object, name -> {
            constants.add(new Term.Constant(name));
            return constants.size() - 1;
        });
    }

    public ObjectNumbers everything() {
        return everything;
    }

    public ObjectNumbers type(String name) {
        return types.get(name);
    }

    public Collection<ObjectNumbers> types() {
        return types.values();
    }

    /** The objects that are written as numbers. */
    public ObjectNumbers numerals() {
        return numerals;
    }

    /** What an object that is written as a number stands for in arithmetic. */
    public Optional<BigInteger> numericValue(int object) {
        return numericValues.get(object);
    }

    /** The signature of a fluent or a static relation. */
    public Signature signature(String symbol) {
        return signatures.get(symbol);
    }

    /** The signature of an atom of the statement, which may be its action. */
    public Signature signature(Atom use, Statement statement) {
        return statement.isAction(use) ? actionSignature(use.symbol()) : signature(use.symbol());
    }

    public Signature actionSignature(String action) {
        return actionSignatures.get(action);
    }

    public Collection<Signature> signatures() {
        return Stream.concat(signatures.values().stream(), actionSignatures.values().stream())
                .toList();
    }

    /** The number of an object; -1 for any other name. */
    public int number(String object) {
        return numbers.getOrDefault(object, -1);
    }

    /**
     * The number of the object that a term stands for, or -1 if its arithmetic gives no object. The function gives
     * those of the variables.
     */
    public int number(Term term, Function<Term.Variable, Integer> numberOfVariable) {
        return term.match(numberOfVariable, numberOfConstant, computed -> computed.number(
                        variable -> numericValue(numberOfVariable.apply(variable)))
                .map(value -> number(value.toString()))
                .orElse(-1));
    }

    /** The function gives the numbers of the objects that the variables stand for. */
    public boolean holds(Expression.NumberComparison comparison, Function<Term.Variable, Integer> numberOfVariable) {
        return comparison.holds(variable -> numericValue(numberOfVariable.apply(variable)));
    }

    public Term.Constant constant(int object) {
        return constants.get(object);
    }

    /** The numbers of a ground atom's arguments. */
    public int[] arguments(Atom atom) {
        int[] objects = new int[atom.arguments().size()];
        for (int index = 0; index < objects.length; index++) {
            objects[index] = number(atom.arguments().get(index), variable -> -1);
        }
        return objects;
    }

    public Atom atom(String symbol, int[] objects) {
        Term[] terms = new Term[objects.length];
        for (int index = 0; index < terms.length; index++) {
            terms[index] = constants.get(objects[index]);
        }
        return new Atom(symbol, List.of(terms));
    }

    /** Whether the ground atom is one that a declaration allows. */
    public boolean allows(Atom atom) {
        Signature signature = signatures.get(atom.symbol());
        return signature != null && signature.allows(arguments(atom));
    }

    /** The objects that the expressions tell from all others: those that they name, and all numbers if they compute. */
    public ObjectNumbers named(Stream<? extends Expression> expressions) {
        List<Expression> parts = expressions.flatMap(Expressions::walk).toList();
        IntStream computed = parts.stream().anyMatch(Expressions::isArithmetic) ? numerals.stream() : IntStream.empty();
        IntStream written = parts.stream()
                .flatMap(part -> part.terms().stream())
                .flatMap(term -> term.objects().stream())
                .mapToInt(this::number)
                .filter(object -> object >= 0);
        return ObjectNumbers.of(IntStream.concat(computed, written).toArray());
    }
}
