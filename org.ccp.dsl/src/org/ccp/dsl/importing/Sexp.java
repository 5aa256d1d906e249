package org.ccp.dsl.importing;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;

/**
 * A word of PDDL, or a list in parentheses.
 *
 * @param word as it is written; empty for a list
 * @param key the word in lower case, by which PDDL compares it
 */
record Sexp(ImportInput input, Span span, String word, String key, List<Sexp> items) {
    static Sexp word(ImportInput input, Span span, String word) {
        return new Sexp(input, span, word, fold(word), List.of());
    }

    static Sexp list(ImportInput input, Span span, List<Sexp> items) {
        return new Sexp(input, span, "", "", items);
    }

    static String fold(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    boolean isList() {
        return word.isEmpty();
    }

    boolean isVariable() {
        return word.startsWith("?");
    }

    /** The key of a list's first word; empty if it starts with none. */
    String head() {
        return items.isEmpty() ? "" : items.get(0).key();
    }

    /** The items after the first. */
    List<Sexp> rest() {
        return items.isEmpty() ? items : items.subList(1, items.size());
    }

    /** The words in a list, at any depth, that stand where an object could. */
    Stream<Sexp> arguments() {
        Stream.Builder<Sexp> found = Stream.builder();
        collectArguments(found);
        return found.build();
    }

    private void collectArguments(Consumer<Sexp> found) {
        for (int index = 0; index < items.size(); index++) {
            Sexp item = item(index);
            boolean isType = index > 0 && "-".equals(item(index - 1).word) || "-".equals(item.word);
            if (!isType && item.isList()) {
                item.collectArguments(found);
            } else if (!isType && index > 0 && !item.isVariable()) {
                found.accept(item);
            }
        }
    }

    Sexp item(int index) {
        return items.get(index);
    }

    /** Requires a list of just this many items, whose right form the message shows. */
    Sexp requireSize(int size, String form) {
        if (items.size() != size) {
            throw fault("this must have the form " + form);
        }
        return this;
    }

    Sexp requireList(String wanted) {
        if (!isList()) {
            throw unexpected(wanted);
        }
        return this;
    }

    /** Requires a word that is neither a variable nor a keyword. */
    Sexp requireName(String wanted) {
        if (isList() || isVariable() || word.startsWith(":") || "-".equals(word)) {
            throw unexpected(wanted);
        }
        return this;
    }

    /** The name that a list must start with. */
    Sexp name(String wanted) {
        if (requireList(wanted).items.isEmpty()) {
            throw unexpected(wanted);
        }
        return item(0).requireName(wanted);
    }

    ImportException unexpected(String wanted) {
        return fault("expected " + wanted + ", but found " + quoted());
    }

    ImportException fault(String text) {
        return new ImportException(message(text));
    }

    /** Refuses a part of PDDL that CCP has no counterpart for. */
    ImportException unsupported(String feature) {
        return fault(feature + " cannot be imported: CCP reads classical PDDL with action costs");
    }

    ImportMessage message(String text) {
        return new ImportMessage(input, span, text);
    }

    /** The word, or the start of the list, for a message. */
    String quoted() {
        if (!isList()) {
            return "'" + word + "'";
        }
        return items.isEmpty() ? "'()'" : "'(" + item(0).word() + " ...)'";
    }
}
