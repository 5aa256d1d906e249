package org.ccp.dsl.importing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.Inclusion;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.TypePart;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.formats.pddl.PddlNames;
import org.ccp.dsl.formats.pddl.PddlTypes;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;

/**
 * A {@code .ccp} domain that PDDL problems are imported for. They may use its own names or those of its PDDL export. What
 * the export added to a problem, such as the atoms of complex fluents, is left out again.
 */
final class ExistingDomain {
    /** Matches the name that the export gives to a comparison, such as {@code a-is-b-plus-1}. */
    private static final Pattern COMPARISON = Pattern.compile(".+-(is|below|above|at-most|at-least)-.+");
    /** Matches the name that the export gives to a sum of costs, such as {@code drive-cost}. */
    private static final Pattern COST_TABLE = Pattern.compile("(?!total-cost$).+-cost([-_]\\d+)?");
    /** Matches the name that the export gives to a number, such as {@code level-3}. */
    private static final Pattern NUMBERED = Pattern.compile("(.+)-(0|[1-9]\\d*)");

    private final ImportInput input;
    private final Analysis analysis;
    private final Description description;
    private final PddlNames exported;
    private final PddlTypes exportedTypes;
    private final boolean hasArithmetic;
    private final Glossary glossary;
    private final TypeHierarchy hierarchy;
    private final Set<String> listingTypes = new HashSet<>();
    /** Every object of the file, with all types that have it. */
    private final SetMultimap<String, String> memberships = LinkedHashMultimap.create();

    private final Map<String, String> objectsByKey = new HashMap<>();

    ExistingDomain(ImportInput input, Cancellation cancellation) {
        this.input = input;
        analysis = Analyzer.standalone().analyzeWithoutSolver(input.text(), TextOrigin.of(input.path()), cancellation);
        if (analysis.hasDomainErrors() || analysis.description().isEmpty()) {
            throw firstError();
        }
        description = analysis.description().orElseThrow();
        exported = new PddlNames(description);
        exportedTypes = new PddlTypes(description, true);
        description.types().forEach(type -> type.objects().forEach(object -> memberships.put(object, type.name())));
        hasArithmetic = description.statements().stream()
                .flatMap(statement -> statement.expressions().stream())
                .flatMap(Expressions::walk)
                .anyMatch(Expressions::isArithmetic);
        hierarchy = newHierarchy();
        glossary = new Glossary(hierarchy);
        addTypes();
        addRelations();
        addObjects();
    }

    private ImportException firstError() {
        Diagnostic error = analysis.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        SourceFile file = analysis.sources().fileOf(error.span());
        ImportInput faulty = new ImportInput(
                analysis.sources().pathOf(error.span(), input.name()),
                file.path().orElseThrow(),
                file.text());
        return new ImportException(new ImportMessage(faulty, file.local(error.span()), error.message()));
    }

    /** A type named {@code object} is PDDL's root only if it has every object. */
    private TypeHierarchy newHierarchy() {
        NameTable names = new NameTable();
        description.types().forEach(type -> names.take(type.name()));
        description.symbols().stream()
                .filter(symbol -> !symbol.isAction())
                .forEach(symbol -> names.take(symbol.name()));
        return new TypeHierarchy(
                names,
                description.types().stream()
                        .filter(type -> Set.of(Glossary.ROOT, Glossary.ROOT + Glossary.TYPE_SUFFIX)
                                .contains(Sexp.fold(type.name())))
                        .filter(this::hasAll)
                        .map(Type::name)
                        .findFirst()
                        .orElseGet(() -> names.take(Glossary.ROOT)));
    }

    private boolean hasAll(Type type) {
        return type.objects().size() == memberships.keySet().size();
    }

    private void addTypes() {
        description.types().forEach(type -> hierarchy.add(type.name()));
        for (Declaration declaration : analysis.resolver().declarations().all()) {
            if (declaration instanceof TypeDeclaration type) {
                for (TypePart part : type.getParts()) {
                    if (part instanceof Inclusion inclusion) {
                        hierarchy.include(type.getName(), Sources.name(inclusion.getType()));
                    } else {
                        listingTypes.add(type.getName());
                    }
                }
            }
        }
        List<String> names = description.types().stream().map(Type::name).toList();
        names.forEach(type -> glossary.types.putIfAbsent(Sexp.fold(exported.type(type)), type));
        names.forEach(type -> glossary.types.putIfAbsent(Sexp.fold(type), type));
        names.forEach(
                type -> glossary.types.putIfAbsent(Sexp.fold(type).replaceFirst(Glossary.TYPE_SUFFIX + "$", ""), type));
    }

    private void addRelations() {
        for (Symbol symbol : description.symbols()) {
            if (!symbol.isAction()) {
                boolean isQuantity = symbol.kind() == Symbol.Category.QUANTITY;
                Map<String, ReadRelation> relations = isQuantity ? glossary.functions : glossary.predicates;
                ReadRelation relation = new ReadRelation(symbol.name(), symbol.parameters(), isQuantity, List.of());
                relations.put(Sexp.fold(exported.predicate(symbol.name())), relation);
                relations.putIfAbsent(Sexp.fold(symbol.name()), relation);
            }
        }
        for (SourceStatement statement : analysis.files().statements()) {
            if (statement instanceof DefinedStatement definition) {
                glossary.defined.add(Sources.name(definition.getHead().getSymbol()));
            }
        }
    }

    /** The constants are the objects that the domain's statements name. The others are only samples. */
    private void addObjects() {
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

    DomainTarget target(Path folder) {
        Path from = TextOrigin.identity(folder);
        Path file = TextOrigin.identity(input.path().toAbsolutePath().getParent())
                .resolve(input.path().getFileName());
        String path = (from.getRoot().equals(file.getRoot()) ? from.relativize(file) : file)
                .toString()
                .replace(File.separatorChar, '/');
        if (CharMatcher.anyOf("\"\\\r\n").matchesAnyOf(path)) {
            throw new ImportException(new ImportMessage(
                    input,
                    Span.NONE,
                    "no Include can name this file, as its path has a quote, a backslash or a line break"));
        }
        List<String> statics = description.symbols().stream()
                .filter(symbol -> !symbol.isFluent() && !symbol.isAction() && !glossary.defined.contains(symbol.name()))
                .map(Symbol::name)
                .toList();
        Set<String> types = description.types().stream().map(Type::name).collect(Collectors.toSet());
        return new DomainTarget(path, glossary, types, listingTypes, statics, description.hasCosts());
    }

    /** The characters of the domain and of the files that it includes. */
    int length() {
        return analysis.sources().files().stream()
                .mapToInt(file -> file.text().length())
                .sum();
    }

    ReadProblem read(PddlFile file, ImportWarnings warnings) {
        List<Sexp> facts = new ArrayList<>();
        for (Sexp fact : ProblemReader.facts(file)) {
            String key = "=".equals(fact.head()) && !fact.rest().isEmpty()
                    ? fact.item(1).head()
                    : fact.head();
            if (followsFromDomain(key)) {
                warnings.add(fact, "the atoms of '" + key + "' are left out, since they follow from the domain");
            } else {
                facts.add(fact);
            }
        }
        ObjectTable objects = objects(file, facts, warnings);
        ReadProblem problem = new ProblemReader(file, glossary, objects, this::checkArgument, warnings).read(facts);
        for (Atom atom : Iterables.concat(problem.initial(), problem.values().keySet())) {
            if (guarded(atom, Map.of()).equals(Expression.FALSE)) {
                throw file.name()
                        .fault("the problem does not fit " + input.name() + ": it lists " + atom
                                + ", which breaks an inequality in the declaration of '" + atom.symbol() + "'");
            }
        }
        return problem.withGoal(guarded(problem.goal(), Map.of()));
    }

    /** PDDL may ask about an atom that the domain's declarations do not allow. Such an atom is false. */
    private Expression guarded(Expression formula, Map<String, String> scope) {
        if (!(formula instanceof Atom atom)) {
            Map<String, String> inner = Variables.scope(scope, formula.boundVariables());
            return Expressions.rebuild(formula, term -> term, operand -> guarded(operand, inner));
        }
        Symbol symbol = description.symbol(atom.symbol());
        List<Expression> conjuncts = new ArrayList<>();
        Map<String, Term> arguments = new HashMap<>();
        for (Symbol.Parameter parameter : symbol.parameters()) {
            Term term = atom.arguments().get(arguments.size());
            arguments.put(parameter.name(), term);
            if (term instanceof Term.Variable && !hierarchy.includes(parameter.type(), scope.get(term.text()))) {
                conjuncts.add(new Expression.TypeTest(parameter.type(), term));
            }
        }
        for (Symbol.Inequality inequality : symbol.inequalities()) {
            Term left = inequality.left().substitute(arguments);
            Term right = inequality.right().substitute(arguments);
            if (left.equals(right)) {
                return Expression.FALSE;
            }
            if (left instanceof Term.Variable || right instanceof Term.Variable) {
                conjuncts.add(new Expression.Not(new Expression.Equal(left, right)));
            }
        }
        conjuncts.add(atom);
        return Expressions.and(conjuncts);
    }

    private boolean followsFromDomain(String key) {
        if (glossary.predicates.containsKey(key)) {
            return glossary.defined.contains(glossary.predicates.get(key).name());
        }
        if (glossary.types.containsKey(key) || glossary.functions.containsKey(key)) {
            return false;
        }
        return hasArithmetic && COMPARISON.matcher(key).matches()
                || description.hasCosts() && COST_TABLE.matcher(key).matches();
    }

    private ObjectTable objects(PddlFile file, List<Sexp> facts, ImportWarnings warnings) {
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
                    "this problem relies on objects that it does not declare, so it gets all those of " + input.name());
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
        if (!objectsByKey.containsKey(name.key())
                && numbered.matches()
                && glossary.types.containsKey(numbered.group(1))) {
            String type = glossary.types.get(numbered.group(1));
            if (description.types().stream()
                    .filter(each -> each.name().equals(type))
                    .anyMatch(each ->
                            !each.objects().isEmpty() && each.objects().stream().allMatch(Names::isNumeral))) {
                return Optional.of(numbered.group(2));
            }
        }
        return Optional.ofNullable(objectsByKey.get(name.key()));
    }

    /** A variable gets a guard later, so only objects are judged here. */
    private void checkArgument(Sexp argument, ConditionReader.Use use) {
        if (!argument.isVariable() && !ArgumentTypes.fits(use.relation().type(use.position()), use, hierarchy)) {
            throw argument.fault("the problem does not fit " + input.name() + ": " + ArgumentTypes.misfit(use));
        }
    }
}
