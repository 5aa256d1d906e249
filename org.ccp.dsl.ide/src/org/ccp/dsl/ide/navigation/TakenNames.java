package org.ccp.dsl.ide.navigation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.UnparsedStatement;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.scoping.Declarations;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The names that an entity cannot take, because something else has them. */
final class TakenNames {
    private final Analysis analysis;
    private final Resolver resolver;
    private final Entity entity;
    private final boolean isStart;
    private final Map<String, FirstUse> taken = new HashMap<>();

    /** The first place that has a name, and what the name is there. */
    private record FirstUse(EObject node, String role) {}

    TakenNames(Analysis analysis, Entity entity, boolean isStart) {
        this.isStart = isStart;
        this.analysis = analysis;
        this.entity = entity;
        resolver = analysis.resolver();
        if (entity instanceof Entity.OfVariable own) {
            addNeighbours(own.variable());
        } else if (entity instanceof Entity.OfProblem) {
            analysis.model().getStatements().forEach(this::addProblem);
        } else if (entity instanceof Entity.OfObject) {
            analysis.model().getStatements().forEach(this::addTerms);
        } else {
            analysis.files().written().forEach(this::addSymbols);
        }
    }

    Optional<String> with(String name) {
        return Optional.ofNullable(taken.get(name))
                .or(() -> otherObject(name))
                .map(use -> "'" + name + "' is " + use.role() + onLine(use.node()) + ".")
                .or(() -> mayBeHidden(name));
    }

    /**
     * A refusal if the name occurs in a malformed statement. Names there cannot be resolved, so we cannot tell whether
     * they mean the entity that is being renamed.
     */
    Optional<String> inMalformedStatement(String name) {
        if (!resolver.malformed().mention(name)) {
            return Optional.empty();
        }
        return analysis.files().written().stream()
                .filter(statement ->
                        statement instanceof UnparsedStatement unparsed && spells(unparsed.getText(), name))
                .findFirst()
                .map(statement -> "'" + name + "' occurs in the malformed statement" + onLine(statement)
                        + ". Correct that statement first.");
    }

    String onLine(EObject node) {
        SourceFile file = analysis.files().fileOf(node);
        return " on line " + file.line(Sources.span(node))
                + (isStart && !file.isIncluded() ? "" : " of " + file.name());
    }

    private static boolean spells(String text, String name) {
        return Scanner.scan(text).stream()
                .anyMatch(token -> Names.normalize(token.text(text)).equals(name));
    }

    private Optional<FirstUse> otherObject(String name) {
        if (entity instanceof Entity.OfDeclaration
                || entity instanceof Entity.OfProblem
                || name.equals(entity.name())) {
            return Optional.empty();
        }
        return resolver.types()
                .listing(name)
                .map(member -> new FirstUse(
                        member,
                        member.getLast() == null
                                ? "already an object, listed"
                                : "already an object, in the range " + Sources.text(member)));
    }

    private Optional<String> mayBeHidden(String name) {
        if (name.equals(entity.name()) || entity instanceof Entity.OfVariable && resolver.knowsAllObjects()) {
            return Optional.empty();
        }
        return Names.isNumber(name) && !resolver.knowsAllObjects()
                ? Optional.of(name + " may be in a range of a faulty Domain statement. Correct that statement first.")
                : inMalformedStatement(name);
    }

    private void addSymbols(SourceStatement statement) {
        Declaration own = ((Entity.OfDeclaration) entity).declaration();
        if (statement instanceof Declaration declaration && Declarations.shareNameSpace(own, declaration)) {
            String role = "already " + Kind.of(declaration).withArticle() + ", declared";
            taken.putIfAbsent(declaration.getName(), new FirstUse(declaration, role));
        }
        for (Reference reference : resolver.scope(statement).references()) {
            if (reference.getTarget() == null) {
                taken.putIfAbsent(Sources.name(reference), new FirstUse(reference, "used for something undeclared"));
            } else if (!Place.of(reference).allows(Kind.of(reference.getTarget()))) {
                // A misplaced name from the other name space would start to mean the renamed declaration.
                taken.putIfAbsent(Sources.name(reference), new FirstUse(reference, "used where it does not belong"));
            }
        }
    }

    private void addProblem(SourceStatement statement) {
        if (statement instanceof ProblemStatement problem) {
            taken.putIfAbsent(problem.getName(), new FirstUse(problem, "already a problem,"));
        }
    }

    private void addTerms(SourceStatement statement) {
        resolver.scope(statement).meanings().forEach((argument, meaning) -> {
            if (!(meaning instanceof Meaning.Listed)) {
                String role =
                        meaning instanceof VariableMeaning ? "the name of a variable" : "used for something undeclared";
                taken.putIfAbsent(argument.getName(), new FirstUse(argument, role));
            }
        });
    }

    private void addNeighbours(VariableMeaning own) {
        for (VariableMeaning other : resolver.scope(own.first()).variables()) {
            if (sees(own, other) || sees(other, own)) {
                taken.putIfAbsent(other.name(), new FirstUse(other.first(), "another variable of this statement,"));
            }
        }
    }

    /**
     * Whether {@code inner} is in the scope of {@code outer}. Two variables of a statement can share a name only if
     * they belong to quantifiers of which neither contains the other.
     */
    private static boolean sees(VariableMeaning outer, VariableMeaning inner) {
        return outer.binding() != Binding.QUANTIFIER
                || EcoreUtil.isAncestor(outer.first().eContainer(), inner.first());
    }
}
