package org.ccp.dsl.importing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/** Reads a PDDL problem against the glossary of its domain. */
final class ProblemReader {
    private final PddlFile file;
    private final Glossary glossary;
    private final ObjectTable objects;
    private final ImportWarnings warnings;
    private final ConditionReader reader;
    private final Set<Atom> initial = new LinkedHashSet<>();
    private final Map<Atom, Long> values = new LinkedHashMap<>();

    /**
     * @param objects the domain's constants and the problem's objects
     * @param onArgument judges the type of each argument
     */
    ProblemReader(
            PddlFile file,
            Glossary glossary,
            ObjectTable objects,
            BiConsumer<Sexp, ConditionReader.Use> onArgument,
            ImportWarnings warnings) {
        this.file = file;
        this.glossary = glossary;
        this.objects = objects;
        this.warnings = warnings;
        reader = new ConditionReader(glossary, objects, onArgument);
    }

    /** The domain's constants, and the objects that the problem declares. */
    static ObjectTable objects(PddlFile file, Glossary glossary, ImportWarnings warnings) {
        ObjectTable objects = glossary.constants.copy();
        for (TypedName object : file.typedNames(":objects")) {
            Sexp name = object.name();
            warnings.renamed(name, objects.add(name.key(), name.word(), glossary.typesOf(object)));
        }
        return objects;
    }

    static List<Sexp> facts(PddlFile file) {
        return file.sections(":init").stream()
                .flatMap(section -> section.rest().stream())
                .flatMap(fact -> "and".equals(fact.head()) ? fact.rest().stream() : Stream.of(fact))
                .toList();
    }

    /** @param facts the entries of the initial state */
    ReadProblem read(List<Sexp> facts) {
        // The types come first, since the other facts are checked against them.
        for (Sexp fact : facts) {
            if (isMembership(fact) && reader.atomOrTypeTest(fact) instanceof Expression.TypeTest test) {
                objects.typesOf(test.term().text()).add(test.type());
            }
        }
        facts.stream()
                .filter(fact -> !isMembership(fact) && !"not".equals(fact.head()))
                .forEach(this::readFact);
        facts.stream().filter(fact -> "not".equals(fact.head())).forEach(this::checkDenial);
        file.sections(":length").forEach(section -> warnings.add(section, "':length' is only a hint, and is left out"));
        ReadProblem.ProblemRemarks remarks = new ReadProblem.ProblemRemarks(
                file.opening(), file.remarksOn(":objects"), file.remarks().takeRest());
        return new ReadProblem(file.name(), objects, initial, values, goal(), minimizesCost(), remarks);
    }

    private boolean isMembership(Sexp fact) {
        return glossary.types.containsKey(fact.head()) && !glossary.predicates.containsKey(fact.head());
    }

    private void readFact(Sexp fact) {
        if ("=".equals(fact.head())) {
            readValue(fact.requireSize(3, "(= (FUNCTION OBJECTS) NUMBER)"));
            return;
        }
        if ("at".equals(fact.head()) && fact.items().size() == 3 && fact.item(2).isList()) {
            throw fact.unsupported("timed initial literals");
        }
        Atom atom = reader.atom(fact);
        if (glossary.defined.contains(atom.symbol())) {
            throw fact.fault(fact.item(0).quoted() + " is a derived predicate, so an initial state cannot list it");
        }
        initial.add(atom);
    }

    private void readValue(Sexp fact) {
        if (Glossary.TOTAL_COST.equals(fact.item(1).head())) {
            if (SchemaReader.wholeNumber(fact.item(2)) != 0) {
                warnings.add(
                        fact,
                        "the total cost starts at 0 in CCP, so each plan costs "
                                + fact.item(2).word() + " less");
            }
            return;
        }
        Atom quantity = reader.quantity(fact.item(1));
        long value = SchemaReader.wholeNumber(fact.item(2));
        Long earlier = values.put(quantity, value);
        if (earlier != null && earlier != value) {
            throw fact.fault("this function has the value " + earlier + " already");
        }
    }

    /** What an initial state does not list is false anyway. */
    private void checkDenial(Sexp fact) {
        Expression denied =
                reader.atomOrTypeTest(fact.requireSize(2, "(not ATOM)").item(1));
        if (denied instanceof Expression.TypeTest test
                ? glossary.hierarchy.holds(
                        test.type(), objects.typesOf(test.term().text()))
                : initial.contains(denied)) {
            throw fact.fault("the initial state also says that this atom is true");
        }
    }

    private Expression goal() {
        List<Sexp> goals = file.sections(":goal");
        if (goals.size() != 1) {
            throw goals.isEmpty()
                    ? file.name().fault("the problem has no ':goal'")
                    : goals.get(1).fault("the problem has a ':goal' already");
        }
        return reader.condition(goals.get(0)
                .requireSize(2, "(:goal CONDITION); join several with (and ...)")
                .item(1));
    }

    private boolean minimizesCost() {
        boolean found = false;
        for (Sexp metric : file.sections(":metric")) {
            Sexp measure =
                    metric.requireSize(3, "(:metric minimize (total-cost))").item(2);
            String name = measure.isList() ? measure.head() : measure.key();
            if (!"minimize".equals(metric.item(1).key())
                    || !Set.of(Glossary.TOTAL_COST, "total-time").contains(name)) {
                throw metric.unsupported("a metric other than 'minimize (total-cost)'");
            }
            // Without durations, the total time is the number of steps, which is what counts if there is no metric.
            found |= Glossary.TOTAL_COST.equals(name);
        }
        return found;
    }
}
