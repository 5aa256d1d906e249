package org.ccp.dsl.formats.pddl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A word or a parenthesised list of a PDDL file, in lower case. */
record PddlForm(String word, List<PddlForm> items) {
    static PddlForm read(String text) {
        require(text.matches("[ -~\n]*+") && text.endsWith("\n"), "not lines of printable ASCII");
        String code = text.replaceAll(";.*", "").toLowerCase(Locale.ROOT);
        require(
                !Pattern.compile("[ (](at (start|end)|over all)[ \n(]")
                        .matcher(code)
                        .find(),
                "reads as a time");
        Deque<List<PddlForm>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        Matcher token = Pattern.compile("[()]|[^()\\s]+").matcher(code);
        while (token.find()) {
            if (token.group().equals("(")) {
                open.push(new ArrayList<>());
            } else {
                PddlForm form =
                        token.group().equals(")") ? new PddlForm(null, open.pop()) : new PddlForm(token.group(), null);
                require(!open.isEmpty(), "too many closing parentheses");
                open.peek().add(form);
            }
        }
        require(open.size() == 1 && open.peek().size() == 1, "not one list");
        return open.peek().get(0);
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("Bad PDDL: " + fault);
        }
    }

    String head() {
        require(items != null && !items.isEmpty() && items.get(0).word != null, "no word starts " + this);
        return items.get(0).word;
    }

    List<PddlForm> rest() {
        return items.subList(1, items.size());
    }

    PddlForm at(int index) {
        return items.get(index);
    }

    PddlForm withOperands(int count) {
        require(rest().size() == count, "wrong number of operands in " + this);
        return this;
    }

    /** The names of a typed list, with their types. */
    static Map<String, String> typedList(List<PddlForm> forms) {
        Map<String, String> typed = new LinkedHashMap<>();
        List<String> waiting = new ArrayList<>();
        for (Iterator<PddlForm> next = forms.iterator(); next.hasNext(); ) {
            String word = next.next().word;
            if ("-".equals(word)) {
                String type = next.next().word;
                require(type != null && !waiting.isEmpty(), "malformed type in " + forms);
                waiting.forEach(name -> typed.put(name, type));
                waiting.clear();
            } else {
                require(word != null && typed.put(word, "object") == null, "repeated name in " + forms);
                waiting.add(word);
            }
        }
        return typed;
    }

    @Override
    public String toString() {
        return word != null ? word : items.stream().map(PddlForm::toString).collect(Collectors.joining(" ", "(", ")"));
    }
}
