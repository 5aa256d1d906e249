package org.ccp.compiler.discover;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Type;

/** Turns a description into one that stands for all its problems, so that a proof about it holds for each of them. */
final class AnyProblem {
    private AnyProblem() {}

    /**
     * Its types overlap in every way that the description's or some problem's do. They keep only the objects that
     * statements name, so no proof counts on a type having any other. The statics are open.
     */
    static Description of(Description description, List<StartingState> starts) {
        List<Statement> statements = description.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Problem
                        || statement instanceof Statement.Facts
                        || statement instanceof Statement.Values))
                .toList();
        Set<String> named = new HashSet<>();
        statements.stream()
                .flatMap(statement -> statement.expressions().stream())
                .flatMap(Expressions::walk)
                .flatMap(part -> part.terms().stream())
                .forEach(term -> named.addAll(term.objects()));
        description.symbols().stream()
                .flatMap(symbol -> symbol.inequalities().stream())
                .forEach(pair -> {
                    named.addAll(pair.left().objects());
                    named.addAll(pair.right().objects());
                });
        Set<Set<String>> sorts = new LinkedHashSet<>(
                Sorts.typesOfEach(description.types(), Type::objects).values());
        starts.forEach(start ->
                sorts.addAll(Sorts.typesOfEach(start.types(), Type::objects).values()));
        List<Type> types = description.types().stream()
                .map(type -> new Type(
                        type.name(),
                        type.objects().stream().filter(named::contains).toList(),
                        sorts.stream()
                                .filter(sort -> sort.contains(type.name()))
                                .map(Object::toString)
                                .toList()))
                .toList();
        return new Description(types, description.symbols(), statements);
    }
}
