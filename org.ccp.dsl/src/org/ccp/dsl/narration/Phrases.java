package org.ccp.dsl.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Literal;

/** Formulas and lists as parts of a sentence, each of bounded length. */
public final class Phrases {
    private static final int LONGEST_TEXT = 200;
    private static final int MOST_ITEMS = 4;

    private Phrases() {}

    public static String formula(Expression expression) {
        return clip(ExpressionPrinter.PLAIN.print(expression));
    }

    static String clip(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_TEXT) {
            return text;
        }
        int limit = text.offsetByCodePoints(0, LONGEST_TEXT);
        int space = text.lastIndexOf(' ', limit);
        return text.substring(0, space > 0 ? space : limit) + " ...";
    }

    /** For example, "a, b and c", or "a, b, c and 97 more". */
    public static String list(List<?> items) {
        return list(items, "and");
    }

    /** For example, "a, b or c". */
    static String anyOf(List<?> items) {
        return list(items, "or");
    }

    private static String list(List<?> items, String conjunction) {
        int shown = items.size() > MOST_ITEMS ? MOST_ITEMS - 1 : items.size();
        List<String> words = new ArrayList<>();
        items.subList(0, shown).forEach(item -> words.add(clip(item.toString())));
        if (shown < items.size()) {
            words.add(more(items.size() - shown));
        }
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    static String more(int count) {
        return String.format(Locale.ROOT, "%,d more", count);
    }

    /** For example, "p and q are true, and r is false". */
    static String are(List<Literal> literals) {
        return bySign(literals, " is ", " are ", "and");
    }

    /** For example, "p and q true, and r false". */
    static String values(List<Literal> literals) {
        return bySign(literals, " ", " ", "and");
    }

    /** For example, "p or q true, or r false". After a negation, it denies each of them. */
    static String anyValue(List<Literal> literals) {
        return bySign(literals, " ", " ", "or");
    }

    private static String bySign(List<Literal> literals, String singular, String plural, String conjunction) {
        List<String> parts = new ArrayList<>();
        for (boolean value : List.of(true, false)) {
            List<Expression.Atom> atoms = literals.stream()
                    .filter(literal -> literal.positive() == value)
                    .map(Literal::atom)
                    .distinct()
                    .toList();
            if (!atoms.isEmpty()) {
                parts.add(list(atoms, conjunction) + (atoms.size() == 1 ? singular : plural) + value);
            }
        }
        return String.join((literals.size() > 2 ? ", " : " ") + conjunction + " ", parts);
    }
}
