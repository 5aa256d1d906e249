package org.ccp.dsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.compiler.model.Span;

/**
 * Text to insert, with placeholders.
 *
 * @param groups in the order in which they are visited; the ranges of one group are edited together
 */
public record Snippet(String text, List<List<Span>> groups) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\d+):([^}]*)}");

    /** Reads the marks that {@link #placeholder} makes. No name holds a character of those. */
    static Snippet of(String pattern) {
        StringBuilder text = new StringBuilder();
        Map<Integer, List<Span>> groups = new TreeMap<>();
        Matcher matcher = PLACEHOLDER.matcher(pattern);
        while (matcher.find()) {
            matcher.appendReplacement(text, "");
            groups.computeIfAbsent(Integer.valueOf(matcher.group(1)), group -> new ArrayList<>())
                    .add(new Span(text.length(), matcher.group(2).length()));
            text.append(matcher.group(2));
        }
        return new Snippet(matcher.appendTail(text).toString(), List.copyOf(groups.values()));
    }

    static String placeholder(int group, String text) {
        return "${" + group + ":" + text + "}";
    }

    /** An atom whose arguments are placeholders. */
    static Snippet atom(String name, List<String> arguments) {
        return of(marked(name, arguments));
    }

    /** The atom of a quantity, with a placeholder for its value too. */
    static Snippet valued(String name, List<String> arguments) {
        return of(marked(name, arguments) + " = " + placeholder(arguments.size(), "1"));
    }

    private static String marked(String name, List<String> arguments) {
        List<String> marked = new ArrayList<>();
        arguments.forEach(argument -> marked.add(placeholder(marked.size(), argument)));
        return marked.isEmpty() ? name : name + "(" + String.join(", ", marked) + ")";
    }
}
