package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.ccp.dsl.diagnostics.Limits;

/**
 * An entry of a list such as {@code a b - block c}.
 *
 * @param types none if it has no type, and several for {@code either}
 */
record TypedName(Sexp name, List<Sexp> types) {
    static List<TypedName> names(List<Sexp> items) {
        return read(items, name -> name.requireName("a name"));
    }

    static List<TypedName> variables(List<Sexp> items) {
        if (items.stream().filter(Sexp::isVariable).count() > Limits.NESTING) {
            throw items.get(0).fault("this list is past the limit of " + Limits.NESTING + " variables");
        }
        return read(items, name -> {
            if (name.isList() || "?".equals(name.word())) {
                throw name.unexpected("a variable such as ?x");
            }
            if (!name.isVariable()) {
                throw name.fault(name.quoted() + " needs a '?' before it to be a variable, or a '-' to be a type");
            }
        });
    }

    static List<TypedName> read(List<Sexp> items, Consumer<Sexp> check) {
        List<TypedName> entries = new ArrayList<>();
        List<Sexp> waiting = new ArrayList<>();
        for (Iterator<Sexp> rest = items.iterator(); rest.hasNext(); ) {
            Sexp item = rest.next();
            if (!"-".equals(item.word())) {
                check.accept(item);
                waiting.add(item);
            } else if (rest.hasNext()) {
                List<Sexp> types = types(rest.next());
                waiting.forEach(name -> entries.add(new TypedName(name, types)));
                waiting.clear();
            } else {
                throw item.fault("a type must follow this '-'");
            }
        }
        waiting.forEach(name -> entries.add(new TypedName(name, List.of())));
        return entries;
    }

    private static List<Sexp> types(Sexp type) {
        List<Sexp> types = "either".equals(type.head()) && !type.rest().isEmpty() ? type.rest() : List.of(type);
        types.forEach(each -> each.requireName("a type"));
        return types;
    }
}
