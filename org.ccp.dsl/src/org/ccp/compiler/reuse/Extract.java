package org.ccp.compiler.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/**
 * Some declarations and statements, in a form that does not change when they move in the text. The compiler reads the
 * statements of one kind in their order, and sometimes asks which of them has the lowest offset. So that is all that
 * the key says about places: each has a <em>stand-in</em>, made of its rank among its kind and of that kind.
 */
final class Extract {
    private static final List<Class<?>> KINDS = Stream.of(Statement.class, Statement.Law.class)
            .<Class<?>>flatMap(family -> Arrays.stream(family.getPermittedSubclasses()))
            .toList();

    private final Map<Span, Span> standIns = new HashMap<>();
    private final Map<Span, Span> places = new HashMap<>();
    private final List<Object> key = new ArrayList<>();

    /** @param rest anything else that belongs in the key */
    Extract(List<Symbol> symbols, List<Statement> statements, Object rest) {
        key.add(rest);
        symbols.forEach(symbol -> key.add(
                new Symbol(symbol.kind(), symbol.name(), symbol.parameters(), symbol.inequalities(), Span.NONE)));
        Relocation relocation = new Relocation(standIns::get);
        statements.stream()
                .collect(Collectors.groupingBy(Extract::kindOf, TreeMap::new, Collectors.toList()))
                .forEach((kind, alike) -> {
                    rank(kind, alike);
                    alike.forEach(statement -> key.add(statement.accept(relocation)));
                });
    }

    /** Counts from 1, so that no stand-in is {@link Span#NONE}. */
    private static int kindOf(Statement statement) {
        return KINDS.indexOf(statement.getClass()) + 1;
    }

    private void rank(int kind, List<Statement> statements) {
        List<Span> spans = statements.stream()
                .map(Statement::span)
                .distinct()
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
        for (int rank = 0; rank < spans.size(); rank++) {
            standIns.put(spans.get(rank), new Span(rank, kind));
            places.put(new Span(rank, kind), spans.get(rank));
        }
    }

    Object key() {
        return key;
    }

    Optional<Span> standIn(Span place) {
        return Optional.ofNullable(standIns.get(place));
    }

    Optional<Span> place(Span standIn) {
        return Optional.ofNullable(places.get(standIn));
    }
}
