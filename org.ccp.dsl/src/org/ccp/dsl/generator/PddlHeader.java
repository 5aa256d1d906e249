package org.ccp.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.pddl.PddlDeclarations;
import org.ccp.dsl.pddl.PddlNames;

/** The opening comment of a PDDL domain: what someone who writes a problem for it has to know. */
record PddlHeader(Description description, PddlNames names, PddlDeclarations declarations) {
    private static final Pattern LINE = Pattern.compile("(\\S.{0,93}|\\S+)(?: +|$)", Pattern.DOTALL);

    /**
     * @param ground whether some action is written as its instances
     * @param notes on each action's evidence
     */
    List<String> lines(String baseName, boolean ground, List<String> notes) {
        List<String> lines = new ArrayList<>(
                List.of("Written by CCP. An initial state must satisfy the rules and axioms of the source."));
        if (ground) {
            lines.add("Ground actions hold only for the objects and the Facts of the source.");
        }
        section("A problem's :init also lists the true atoms of:", supplied(), lines);
        section("Actions:", notes.stream().flatMap(PddlHeader::wrapped).toList(), lines);
        section("Renamed:", renamings(baseName), lines);
        return lines;
    }

    /** Breaks a note at spaces, so that the comment stays within 100 columns. */
    private static Stream<String> wrapped(String note) {
        return LINE.matcher(note).results().map(line -> (line.start() == 0 ? "" : "  ") + line.group(1));
    }

    private static void section(String title, List<String> items, List<String> lines) {
        if (!items.isEmpty()) {
            lines.add(title);
            items.forEach(item -> lines.add("  " + item));
        }
    }

    private List<String> supplied() {
        List<String> items = new ArrayList<>();
        description
                .symbols(Symbol.Kind.COMPLEX)
                .forEach(symbol -> items.add(names.predicate(symbol.name()) + " (defined fluent)"));
        description
                .symbols(Symbol.Kind.STATIC)
                .forEach(symbol -> items.add(names.predicate(symbol.name()) + " (static relation)"));
        declarations.testedTypes().forEach(type -> items.add(names.type(type) + " (type)"));
        return items;
    }

    private List<String> renamings(String baseName) {
        List<String> items = new ArrayList<>();
        if (!PddlNames.domain(baseName).equals(baseName)) {
            items.add("domain " + baseName + " -> " + PddlNames.domain(baseName));
        }
        names.renamings()
                .forEach((source, name) -> items.add(source.role().word() + " " + source.name() + " -> " + name));
        return items;
    }
}
