package org.ccp.dsl.scoping;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.syntax.Sources;

/**
 * What one file means by itself, with the files that it includes. Whether a name is an object is settled in the view
 * of the file where the name stands, so an including file cannot change what an included statement says.
 */
final class FileView {
    private final Model model;
    private final Map<IncludeStatement, FileView> included;
    private final Set<FileView> reached = new LinkedHashSet<>();
    private final Map<ReplaceableName, SourceStatement> replaceable = new HashMap<>();
    private final Set<SourceStatement> replacements = new HashSet<>();
    private final Set<SourceStatement> counting = new LinkedHashSet<>();
    private final List<SourceStatement> statements;
    private final Map<SourceStatement, StatementScope> scopes = new HashMap<>();
    private final Types types;

    /** A {@code Domain} or a {@code Facts}, by the name that an including file replaces it by. */
    private record ReplaceableName(String name, boolean isType) {
        static Optional<ReplaceableName> of(SourceStatement statement) {
            if (statement instanceof TypeDeclaration type) {
                return Optional.of(new ReplaceableName(type.getName(), true));
            }
            return statement instanceof FactsStatement facts
                    ? Optional.of(new ReplaceableName(Sources.name(facts.getRelation()), false))
                    : Optional.empty();
        }
    }

    FileView(Model model, Map<IncludeStatement, FileView> included) {
        this.model = model;
        this.included = included;
        for (FileView view : included.values()) {
            reached.addAll(view.reached);
            reached.add(view);
        }
        for (SourceStatement statement : model.getStatements()) {
            ReplaceableName.of(statement).ifPresent(name -> replaceable.putIfAbsent(name, statement));
        }
        collect(this, new HashSet<>());
        statements = List.copyOf(counting);
        types = new Types(statements, keptObjects());
        model.getStatements().forEach(statement -> scopes.put(statement, new StatementScope(statement, types)));
    }

    /** A replacement stands where the replaced statement stood, so that every problem has its types in one order. */
    private void collect(FileView file, Set<FileView> seen) {
        for (SourceStatement statement : file.model.getStatements()) {
            if (file == this || !(statement instanceof ProblemStatement)) {
                Optional<SourceStatement> replacement =
                        ReplaceableName.of(statement).flatMap(name -> replacementIn(file, name));
                replacement.ifPresent(replacements::add);
                counting.add(replacement.orElse(statement));
            }
            if (statement instanceof IncludeStatement include) {
                file.target(include).filter(seen::add).ifPresent(view -> collect(view, seen));
            }
        }
    }

    /** The statement of that name in the outermost file that includes the given one. */
    private Optional<SourceStatement> replacementIn(FileView file, ReplaceableName name) {
        FileView outermost = file;
        // A file comes after those that it includes.
        for (FileView view : Iterables.concat(reached, List.of(this))) {
            if (view.replaceable.containsKey(name) && view.reached.contains(outermost)) {
                outermost = view;
            }
        }
        return outermost == file ? Optional.empty() : Optional.of(outermost.replaceable.get(name));
    }

    /** For each replaced type, those of its objects that included statements name. */
    private Map<TypeDeclaration, Map<String, Member>> keptObjects() {
        Map<TypeDeclaration, Map<String, Member>> kept = new HashMap<>();
        List<TypeDeclaration> replacing = replacements.stream()
                .filter(TypeDeclaration.class::isInstance)
                .map(TypeDeclaration.class::cast)
                .toList();
        for (FileView file : replacing.isEmpty() ? Set.<FileView>of() : reached) {
            Map<String, Member> named = file.objectsNamedBy(counting);
            for (TypeDeclaration type : replacing) {
                for (String object : file.types.objects(type.getName())) {
                    if (named.containsKey(object)) {
                        kept.computeIfAbsent(type, key -> new LinkedHashMap<>()).putIfAbsent(object, named.get(object));
                    }
                }
            }
        }
        return kept;
    }

    /** A number in arithmetic needs no type, so it does not count as named. */
    private Map<String, Member> objectsNamedBy(Set<SourceStatement> among) {
        Map<String, Member> named = new HashMap<>();
        scopes.forEach((statement, scope) -> {
            if (among.contains(statement)) {
                scope.meanings().forEach((argument, meaning) -> {
                    if (meaning instanceof Meaning.Listed listed && !StatementScope.isComputed(argument)) {
                        named.put(argument.getName(), listed.listing());
                    }
                });
            }
        });
        return named;
    }

    /** The file that this one is a problem file of. If that is a problem file too, its own domain counts. */
    Optional<FileView> domain() {
        List<SourceStatement> own = model.getStatements();
        boolean isProblemFile = included.size() == 1
                && own.stream().anyMatch(ProblemStatement.class::isInstance)
                && own.stream()
                        .allMatch(statement -> statement instanceof IncludeStatement
                                || statement instanceof ProblemStatement
                                || statement instanceof FactsStatement
                                || replaces(statement));
        return included.values().stream()
                .filter(view -> isProblemFile)
                .findFirst()
                .map(view -> view.domain().orElse(view));
    }

    Model model() {
        return model;
    }

    Optional<FileView> target(IncludeStatement include) {
        return Optional.ofNullable(included.get(include));
    }

    /** The files that this one includes, directly or not. */
    Set<FileView> reached() {
        return reached;
    }

    List<SourceStatement> statements() {
        return statements;
    }

    boolean replaces(SourceStatement statement) {
        return replacements.contains(statement);
    }

    Types types() {
        return types;
    }

    /** The scope of one of this file's own statements. */
    StatementScope scope(SourceStatement statement) {
        return scopes.get(statement);
    }
}
