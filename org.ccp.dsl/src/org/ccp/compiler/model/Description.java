package org.ccp.compiler.model;

import java.util.List;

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

    public Symbol symbol(String name) {
        return symbols.stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The one {@code Precond} of an action. */
    public Statement.Precondition precondition(String action) {
        return statements(Statement.Precondition.class).stream()
                .filter(statement -> statement.action().symbol().equals(action))
                .findFirst()
                .orElseThrow();
    }
}
