package org.ccp.compiler.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The compiler's input: an action domain description whose names, arities, kinds and signatures have been checked.
 * Every list is in the order of the source.
 */
public record Description(List<Type> types, List<Symbol> symbols, List<Statement> statements) {
    public Description {
        types = List.copyOf(types);
        symbols = List.copyOf(symbols);
        statements = List.copyOf(statements);
    }

    public List<Symbol> symbols(Symbol.Category kind) {
        return symbols.stream().filter(symbol -> symbol.kind() == kind).toList();
    }

    public <S extends Statement> List<S> statements(Class<S> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** A fluent, a static relation or a quantity. */
    public Symbol symbol(String name) {
        return named(name, false);
    }

    public Symbol action(String name) {
        return named(name, true);
    }

    private Symbol named(String name, boolean isAction) {
        return symbols.stream()
                .filter(symbol -> symbol.name().equals(name) && symbol.isAction() == isAction)
                .findFirst()
                .orElseThrow();
    }

    /** The variables of a definition's head, with the types that the declaration gives their positions. */
    public List<Symbol.Parameter> parametersOf(Statement.Definition definition) {
        List<Symbol.Parameter> declared = symbol(definition.head().symbol()).parameters();
        List<String> names = definition.head().parameters();
        return IntStream.range(0, names.size())
                .mapToObj(index -> new Symbol.Parameter(
                        names.get(index), declared.get(index).type()))
                .toList();
    }

    public boolean isFounded() {
        return !statements(Statement.Causation.class).isEmpty();
    }

    /** The one {@code Precond} of an action. */
    public Statement.Precondition precondition(String action) {
        return statements(Statement.Precondition.class).stream()
                .filter(statement -> statement.action().symbol().equals(action))
                .findFirst()
                .orElseThrow();
    }

    /** Whether some action has a {@code Cost}. */
    public boolean hasCosts() {
        return statements.stream().anyMatch(Statement.Cost.class::isInstance);
    }
}
