package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ccp.compiler.model.Span;

/** The one {@code define} of a PDDL file, split into its sections. */
final class PddlFile {
    private static final Map<String, String> UNSUPPORTED = Map.of(
            ":durative-action", "durative actions",
            ":process", "processes",
            ":event", "events",
            ":constraints", "trajectory constraints",
            ":task", "hierarchical tasks",
            ":method", "hierarchical tasks",
            ":htn", "hierarchical tasks",
            ":axiom", "the axioms of PDDL 1.2",
            ":timeless", "timeless facts",
            ":extends", "domains that extend others");
    private static final Map<String, List<String>> SECTIONS = Map.of(
            "domain",
            List.of(":requirements", ":types", ":constants", ":predicates", ":functions", ":action", ":derived"),
            "problem",
            List.of(":domain", ":requirements", ":objects", ":init", ":goal", ":metric", ":length"));

    private final PddlRemarks remarks;
    private final Sexp definition;

    /** @param kind "domain" or "problem" */
    PddlFile(ImportInput input, String kind) {
        remarks = new PddlRemarks(input.text());
        List<Sexp> forms = SexpReader.read(input, remarks).stream()
                .filter(form -> !"in-package".equals(form.head()))
                .toList();
        String start = "(define (" + kind + " NAME) ...)";
        if (forms.isEmpty()) {
            throw new ImportException(new ImportMessage(input, Span.NONE, "the file has no " + start));
        }
        definition = forms.get(0);
        if (!"define".equals(definition.head()) || definition.rest().isEmpty()) {
            throw definition.unexpected(start);
        }
        checkTitle(definition.item(1), kind);
        definition.items().stream().skip(2).forEach(section -> checkSection(section, kind));
        if (forms.size() > 1) {
            throw "define".equals(forms.get(1).head())
                    ? forms.get(1).fault("this is a second 'define'; put each domain and problem in a file of its own")
                    : forms.get(1).unexpected("nothing after the " + kind);
        }
    }

    private static void checkTitle(Sexp title, String kind) {
        if (!kind.equals(title.head())) {
            throw SECTIONS.containsKey(title.head())
                    ? title.fault("this is a " + title.head() + ", not a " + kind
                            + "; give one domain first, and then its problems")
                    : title.unexpected("(" + kind + " NAME)");
        }
        title.requireSize(2, "(" + kind + " NAME)").item(1).requireName("a name");
    }

    private static void checkSection(Sexp section, String kind) {
        if (UNSUPPORTED.containsKey(section.head())) {
            throw section.item(0).unsupported(UNSUPPORTED.get(section.head()));
        }
        if (!SECTIONS.get(kind).contains(section.head())) {
            throw section.fault(section.quoted() + " is no section of a " + kind
                    + Glossary.suggestion(section.head(), SECTIONS.get(kind)));
        }
    }

    Sexp name() {
        return definition.item(1).item(1);
    }

    PddlRemarks remarks() {
        return remarks;
    }

    /** Takes the comments before the first section that says something. */
    List<String> opening() {
        List<String> lines = new ArrayList<>(remarks.take(0, definition.span().offset()));
        lines.addAll(remarks.take(definition.item(0), definition.item(1)));
        lines.addAll(remarksOn(":domain", ":requirements"));
        return lines;
    }

    /** Visits the sections of a kind, each with the form before it. */
    void forEach(String keyword, BiConsumer<Sexp, Sexp> previousAndSection) {
        for (int index = 2; index < definition.items().size(); index++) {
            if (keyword.equals(definition.item(index).head())) {
                previousAndSection.accept(definition.item(index - 1), definition.item(index));
            }
        }
    }

    List<Sexp> sections(String keyword) {
        List<Sexp> found = new ArrayList<>();
        forEach(keyword, (previous, section) -> found.add(section));
        return found;
    }

    /** Takes the comments that are left in and above the sections of these kinds. */
    List<String> remarksOn(String... keywords) {
        List<String> lines = new ArrayList<>();
        for (String keyword : keywords) {
            forEach(keyword, (previous, section) -> lines.addAll(remarks.take(previous, section)));
        }
        return lines;
    }

    /** The typed names in all sections of a kind. */
    List<TypedName> typedNames(String keyword) {
        return sections(keyword).stream()
                .flatMap(section -> TypedName.names(section.rest()).stream())
                .toList();
    }
}
