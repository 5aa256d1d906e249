package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;

/** Fixes that make a name's declaration fit its use. */
final class DeclarationFixes {
    private static final List<Kind> SYMBOL_KINDS =
            List.of(Kind.PRIMITIVE, Kind.STATIC, Kind.COMPLEX, Kind.ACTION, Kind.QUANTITY);

    private DeclarationFixes() {}

    static void declare(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.subject() instanceof Reference reference)) {
            return;
        }
        String name = Sources.name(reference);
        Place place = Place.of(reference);
        if (place == Place.TYPE || place == Place.SIGNATURE) {
            String type = context.style().statement(Keyword.DOMAIN, name, "{" + name + "1, " + name + "2}");
            proposals.add("Declare the type '" + name + "'", insert(context, Kind.TYPE, reference, List.of(type)));
        }
        for (Kind kind : kindsFor(place)) {
            declaration(context, kind, uses(context, name))
                    .ifPresent(statements -> proposals.add(
                            "Declare " + statements.get(0), insert(context, kind, reference, statements)));
        }
    }

    static void changeKind(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof Reference reference
                && reference.getTarget() instanceof SymbolDeclaration symbol) {
            for (Kind kind : kindsFor(Place.of(reference))) {
                proposals.add(
                        "Make '" + symbol.getName() + "' " + kind.withArticle(),
                        new TextEdit(
                                Sources.keywordSpan(symbol), context.style().keyword(Keyword.declaring(kind))));
            }
        }
    }

    private static List<Kind> kindsFor(Place place) {
        return place == Place.DEFINED
                ? List.of(Kind.COMPLEX)
                : SYMBOL_KINDS.stream().filter(place::allows).toList();
    }

    static List<Application> uses(FixContext context, SymbolDeclaration symbol) {
        return uses(context, symbol.getName()).stream()
                .filter(use -> use.getSymbol().getTarget() == symbol)
                .toList();
    }

    /**
     * The atoms that use the name. There is at least one, unless the name occurs only in a {@code Facts} without atoms.
     */
    private static List<Application> uses(FixContext context, String name) {
        return context.analysis().files().statements().stream()
                .flatMap(statement -> context.resolver().scope(statement).atoms().stream())
                .filter(atom -> Sources.name(atom.getSymbol()).equals(name))
                .toList();
    }

    /** The arguments at one position, taken from the uses that have the given arity. */
    static List<WrittenTerm> argumentsAt(List<Application> uses, int position, int arity) {
        return uses.stream()
                .filter(use -> use.getArguments().size() == arity)
                .map(use -> use.getArguments().get(position))
                .toList();
    }

    /**
     * The statements that declare the name. An action without a precondition gets one too, since it must have one.
     * Empty if no type fits one of the positions.
     */
    private static Optional<List<String>> declaration(FixContext context, Kind kind, List<Application> uses) {
        if (uses.isEmpty()) {
            return Optional.empty();
        }
        List<String> parameters = parameters(context, uses.get(0));
        List<String> tests = new ArrayList<>();
        for (int position = 0; position < parameters.size(); position++) {
            List<TypeDeclaration> types = TypeGuess.covering(context, argumentsAt(uses, position, parameters.size()));
            if (types.isEmpty()) {
                return Optional.empty();
            }
            tests.add(types.get(0).getName() + "(" + parameters.get(position) + ")");
        }
        String head = Expression.Atom.ground(Sources.name(uses.get(0).getSymbol()), parameters)
                .toString();
        String declaration = tests.isEmpty()
                ? context.style().statement(Keyword.declaring(kind), head)
                : context.style()
                        .statement(
                                Keyword.declaring(kind),
                                head,
                                String.join(context.style().and(), tests));
        boolean lacksPrecondition =
                kind == Kind.ACTION && uses.stream().noneMatch(use -> use.eContainer() instanceof PrecondStatement);
        return Optional.of(
                lacksPrecondition
                        ? List.of(declaration, context.style().statement(Keyword.PRECOND, head, "true"))
                        : List.of(declaration));
    }

    /**
     * Names for the parameters of a new declaration. The variables of the use are kept, and objects or repeated
     * variables are replaced with fresh ones.
     */
    private static List<String> parameters(FixContext context, Application use) {
        Set<String> names = new LinkedHashSet<>();
        for (WrittenTerm argument : use.getArguments()) {
            boolean variable = context.resolver().meaning(argument) instanceof Meaning.VariableMeaning;
            if (!variable || !names.add(Sources.name(argument))) {
                names.add(context.freshVariable(names, use));
            }
        }
        return List.copyOf(names);
    }

    /**
     * Inserts a new declaration. A type, a primitive fluent or a relation goes after the last declaration of its kind,
     * if there is one. Anything else goes just before the statement that uses it.
     */
    private static TextEdit insert(FixContext context, Kind kind, Reference use, List<String> statements) {
        Optional<SourceStatement> sibling = context.analysis().model().getStatements().stream()
                .filter(statement -> statement instanceof Declaration other && Kind.of(other) == kind)
                .reduce((earlier, later) -> later);
        return sibling.isPresent() && (kind == Kind.TYPE || kind == Kind.PRIMITIVE || kind == Kind.STATIC)
                ? context.addAfter(sibling.get(), statements)
                : context.addBefore(FixContext.statementOf(use), statements);
    }
}
