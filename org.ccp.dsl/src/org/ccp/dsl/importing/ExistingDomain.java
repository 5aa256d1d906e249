package org.ccp.dsl.importing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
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
import org.ccp.dsl.source.TextOrigin;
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

    private final ImportInput input;
    private final Analysis analysis;
    private final Description description;
    private final PddlNames exported;
    private final boolean hasArithmetic;
    private final Glossary glossary;
    private final TypeHierarchy hierarchy;
    private final Set<String> listingTypes = new HashSet<>();
    private final ExistingObjects objects;
    private final GoalGuards guards;

    ExistingDomain(ImportInput input, Cancellation cancellation) {
        this.input = input;
        analysis = Analyzer.standalone().analyzeWithoutSolver(input.text(), TextOrigin.of(input.path()), cancellation);
        if (analysis.hasDomainErrors() || analysis.description().isEmpty()) {
            throw firstError();
        }
        description = analysis.description().orElseThrow();
        exported = new PddlNames(description);
        hasArithmetic = description.statements().stream()
                .flatMap(statement -> statement.expressions().stream())
                .flatMap(Expressions::walk)
                .anyMatch(Expressions::isArithmetic);
        hierarchy = newHierarchy();
        glossary = new Glossary(hierarchy);
        addTypes();
        addRelations();
        objects = new ExistingObjects(input.name(), description, glossary, listingTypes);
        guards = new GoalGuards(description, hierarchy);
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
        long all = description.types().stream()
                .flatMap(type -> type.objects().stream())
                .distinct()
                .count();
        return new TypeHierarchy(
                names,
                description.types().stream()
                        .filter(type -> Set.of(Glossary.ROOT, Glossary.ROOT + Glossary.TYPE_SUFFIX)
                                .contains(Sexp.fold(type.name())))
                        .filter(type -> type.objects().size() == all)
                        .map(Type::name)
                        .findFirst()
                        .orElseGet(() -> names.take(Glossary.ROOT)));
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
        ObjectTable own = objects.of(file, facts, warnings);
        ReadProblem problem = new ProblemReader(file, glossary, own, this::checkArgument, warnings).read(facts);
        for (Atom atom : Iterables.concat(problem.initial(), problem.values().keySet())) {
            if (guards.guarded(atom, Map.of()).equals(Expression.FALSE)) {
                throw file.name()
                        .fault("the problem does not fit " + input.name() + ": it lists " + atom
                                + ", which breaks an inequality in the declaration of '" + atom.symbol() + "'");
            }
        }
        return problem.withGoal(guards.guarded(problem.goal(), Map.of()));
    }

    DefinedAtomCheck definedAtomCheck(ImportWarnings warnings) {
        return new DefinedAtomCheck(description, glossary, warnings);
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

    /** A variable gets a guard later, so only objects are judged here. */
    private void checkArgument(Sexp argument, ConditionReader.Use use) {
        if (!argument.isVariable() && !ArgumentTypes.fits(use.relation().type(use.position()), use, hierarchy)) {
            throw argument.fault("the problem does not fit " + input.name() + ": " + ArgumentTypes.misfit(use));
        }
    }
}
