package org.ccp.dsl.importing;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Type;
import org.ccp.dsl.formats.pddl.PddlNames;
import org.ccp.dsl.formats.pddl.PddlTypes;
import org.ccp.dsl.syntax.Names;

/** Matches the objects of a PDDL problem with those of the {@code .ccp} domain that it is imported for. */
final class ExistingObjects {
    /** Matches the name that the export gives to a number, such as {@code level-3}. */
    private static final Pattern NUMBERED = Pattern.compile("(.+)-(0|[1-9]\\d*)");

    private final String domainName;
    private final Description description;
    private final Glossary glossary;
    private final Set<String> listingTypes;
    private final PddlNames exported;
    private final PddlTypes exportedTypes;
    /** Every object of the file, with all types that have it. */
    private final SetMultimap<String, String> memberships = LinkedHashMultimap.create();

    private final Map<String, String> objectsByKey = new HashMap<>();
    private final Set<String> numberTypes = new HashSet<>();

    /**
     * Adds the domain's constants to the glossary.
     *
     * @param listingTypes the types that list objects themselves
     */
    ExistingObjects(String domainName, Description description, Glossary glossary, Set<String> listingTypes) {
        this.domainName = domainName;
        this.description = description;
        this.glossary = glossary;
        this.listingTypes = listingTypes;
        exported = new PddlNames(description);
        exportedTypes = new PddlTypes(description, true);
        for (Type type : description.types()) {
            type.objects().forEach(object -> memberships.put(object, type.name()));
            if (!type.objects().isEmpty() && type.objects().stream().allMatch(Names::isNumeral)) {
                numberTypes.add(type.name());
            }
        }
        addConstants();
    }

    /** The constants are the objects that the domain's statements name. The others are only samples. */
    private void addConstants() {
        Set<String> named = new HashSet<>();
        description.symbols().forEach(symbol -> symbol.inequalities().forEach(inequality -> {
            named.addAll(inequality.left().objects());
            named.addAll(inequality.right().objects());
        }));
        description.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Problem
                        || statement instanceof Statement.Facts
                        || statement instanceof Statement.Values))
                .flatMap(statement -> statement.expressions().stream())
                .flatMap(Expressions::walk)
                .flatMap(part -> part.terms().stream())
                .forEach(term -> named.addAll(term.objects()));
        for (String object : memberships.keySet()) {
            String key = Sexp.fold(exported.object(object));
            objectsByKey.put(key, object);
            objectsByKey.putIfAbsent(Sexp.fold(object), object);
            if (named.contains(object)) {
                glossary.constants.put(key, object, memberships.get(object));
            }
        }
    }

    /** The objects of a problem, and the constants. */
    ObjectTable of(PddlFile file, List<Sexp> facts, ImportWarnings warnings) {
        List<TypedName> declared = file.typedNames(":objects");
        Set<String> mentioned = new HashSet<>();
        declared.forEach(object -> mentioned.addAll(glossary.typesOf(object)));
        facts.stream().map(Sexp::head).map(glossary.types::get).forEach(mentioned::add);
        // A problem need not say that its objects are blocks if the domain has nothing else.
        List<String> implied = description.types().stream()
                .filter(type -> hasAll(type) && listingTypes.contains(type.name()) && !mentioned.contains(type.name()))
                .map(Type::name)
                .toList();
        ObjectTable objects = glossary.constants.copy();
        for (TypedName object : declared) {
            Set<String> types = new LinkedHashSet<>(implied);
            glossary.typesOf(object).forEach(type -> addWithParents(type, types));
            Sexp name = object.name();
            Optional<String> known = knownObject(name);
            if (known.isPresent()) {
                objects.put(name.key(), known.get(), types);
            } else {
                warnings.renamed(name, objects.add(name.key(), name.word(), types));
            }
        }
        if (isForGroundActions(file, objects)) {
            warnings.add(
                    file.name(),
                    "this problem relies on objects that it does not declare, so it gets all those of " + domainName);
            memberships.keySet().stream()
                    .filter(object -> !objects.all().contains(object))
                    .forEach(
                            object -> objects.put(Sexp.fold(exported.object(object)), object, memberships.get(object)));
        }
        return objects;
    }

    /** An export with ground actions has the file's objects as constants, so its problems do not declare them. */
    private boolean isForGroundActions(PddlFile file, ObjectTable objects) {
        boolean isOwnProblem = description.statements(Statement.Problem.class).stream()
                .anyMatch(problem -> exported.problem(problem.name())
                        .equalsIgnoreCase(file.name().word()));
        if (!isOwnProblem || objects.all().containsAll(memberships.keySet())) {
            return false;
        }
        return file.typedNames(":objects").isEmpty()
                || Stream.concat(file.sections(":init").stream(), file.sections(":goal").stream())
                        .flatMap(Sexp::arguments)
                        .anyMatch(word -> objects.find(word.key()).isEmpty() && objectsByKey.containsKey(word.key()));
    }

    /** The export makes one type a subtype of another if the other lists all its objects too. */
    private void addWithParents(String type, Set<String> types) {
        types.add(type);
        if (exportedTypes.declared().contains(type)) {
            for (String parent = exportedTypes.parent(type);
                    !PddlTypes.ROOT.equals(parent);
                    parent = exportedTypes.parent(parent)) {
                if (listingTypes.contains(parent)) {
                    types.add(parent);
                }
            }
        }
    }

    /** The object of the domain that a name stands for, or the number that the export would give that name. */
    private Optional<String> knownObject(Sexp name) {
        Matcher numbered = NUMBERED.matcher(name.key());
        boolean isNumber = numbered.matches() && numberTypes.contains(glossary.types.get(numbered.group(1)));
        return Optional.ofNullable(objectsByKey.getOrDefault(name.key(), isNumber ? numbered.group(2) : null));
    }

    private boolean hasAll(Type type) {
        return type.objects().size() == memberships.keySet().size();
    }
}
