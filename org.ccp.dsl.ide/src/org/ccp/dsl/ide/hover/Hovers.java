package org.ccp.dsl.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.ide.navigation.Entity;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;

/**
 * Makes the hover for a name. An action's effects are taken only from the given analysis, so a hover never shows
 * those of an earlier text.
 */
public final class Hovers {
    private final Analysis analysis;
    private final Resolver resolver;

    public Hovers(Analysis analysis) {
        this.analysis = analysis;
        resolver = analysis.resolver();
    }

    public Optional<Hover> at(int offset) {
        return Mention.at(analysis, offset).map(mention -> of(mention.entity()));
    }

    public Hover of(Entity entity) {
        if (entity instanceof Entity.OfVariable own) {
            return ofVariable(own.variable());
        }
        if (entity instanceof Entity.OfDeclaration own) {
            Declaration declaration = own.declaration();
            return declaration instanceof SymbolDeclaration symbol
                    ? ofSymbol(symbol)
                    : ofType((TypeDeclaration) declaration);
        }
        return entity instanceof Entity.OfProblem own ? ofProblem(own.problem()) : ofObject(entity.name());
    }

    /** A symbol with the types of its parameters, as in {@code on(x: block, y: block)}. */
    public String signature(SymbolDeclaration symbol) {
        List<String> parameters = new ArrayList<>();
        for (Argument parameter : symbol.getParameters()) {
            Optional<TypeDeclaration> type = resolver.signature(symbol).type(parameters.size());
            parameters.add(parameter.getName()
                    + type.map(known -> ": " + known.getName()).orElse(""));
        }
        return Brief.text(symbol.getName() + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")"));
    }

    private Hover ofSymbol(SymbolDeclaration symbol) {
        List<Hover.HoverRow> rows = new ArrayList<>();
        List<String> inequalities = resolver.signature(symbol).inequalities().stream()
                .map(Sources::text)
                .toList();
        if (!inequalities.isEmpty()) {
            rows.add(new Hover.HoverRow("Where", Brief.list(inequalities)));
        }
        about(symbol, Equation.class)
                .ifPresent(equation -> rows.add(row(
                        equation instanceof PrecondStatement ? "Precondition" : "Definition",
                        equation,
                        Sources.text(equation.getBody()),
                        symbol)));
        about(symbol, CostStatement.class)
                .ifPresent(cost -> rows.add(
                        row("Cost", cost, Brief.list(cost.getSummands(), Sources::text, " + ", Brief.ITEMS), symbol)));
        if (Kind.of(symbol) == Kind.QUANTITY) {
            rows.add(values(symbol));
        }
        List<Hover.Section> sections = new ArrayList<>(untitled(rows));
        if (Kind.of(symbol) == Kind.COMPLEX
                && analysis.description()
                        .filter(description -> new DefinitionOrder(description).isDerived(symbol.getName()))
                        .isPresent()) {
            sections.add(new Hover.Section(
                    "It is derived: it rests on a recursive definition, so operators do not list its changes.",
                    List.of()));
        }
        if (Kind.of(symbol) == Kind.ACTION) {
            sections.add(SampleEffects.of(symbol.getName(), analysis));
        }
        return new Hover(Kind.of(symbol).noun(), signature(symbol), Comments.on(symbol), List.copyOf(sections));
    }

    private <S extends HeadedStatement> Optional<S> about(SymbolDeclaration symbol, Class<S> kind) {
        return analysis.files().statements(kind).stream()
                .filter(statement -> resolver.symbol(statement.getHead()).orElse(null) == symbol)
                .findFirst();
    }

    /**
     * The row for a precondition, a definition or a cost. Its head is shown too if it gives the parameters other names
     * than the declaration does.
     */
    private static Hover.HoverRow row(String label, HeadedStatement statement, String body, SymbolDeclaration symbol) {
        boolean sameNames = names(statement.getHead().getArguments()).equals(names(symbol.getParameters()));
        return new Hover.HoverRow(
                label, Brief.text((sameNames ? "" : Sources.text(statement.getHead()) + ": ") + body));
    }

    private Hover.HoverRow values(SymbolDeclaration quantity) {
        List<Application> listed = analysis.files().statements(FactsStatement.class).stream()
                .filter(facts -> facts.getRelation().getTarget() == quantity)
                .flatMap(facts -> facts.getAtoms().stream())
                .toList();
        return new Hover.HoverRow(
                "Values", listed.isEmpty() ? "none" : Brief.list(listed, Sources::text, ", ", Brief.ITEMS));
    }

    private static List<String> names(List<? extends WrittenTerm> arguments) {
        return arguments.stream().map(Sources::name).toList();
    }

    private Hover ofType(TypeDeclaration type) {
        List<Hover.HoverRow> rows = List.of(objects("Objects", resolver.types().objects(type)));
        return new Hover("type", Brief.text(type.getName()), Comments.on(type), untitled(rows));
    }

    private Hover ofProblem(ProblemStatement problem) {
        List<Hover.HoverRow> rows = List.of(
                new Hover.HoverRow(
                        "Initially", "{" + Brief.list(problem.getInitial(), Sources::text, ", ", Brief.ITEMS) + "}"),
                new Hover.HoverRow("Goal", Brief.text(Sources.text(problem.getGoal()))));
        return new Hover("problem", Brief.text(problem.getName()), Comments.on(problem), untitled(rows));
    }

    private Hover ofObject(String name) {
        List<String> types = analysis.files().statements(TypeDeclaration.class).stream()
                .filter(type -> resolver.types().objects(type).contains(name))
                .map(TypeDeclaration::getName)
                .toList();
        return new Hover("object", Brief.text(name) + ": " + Brief.list(types), "", List.of());
    }

    private Hover ofVariable(VariableMeaning variable) {
        String noun =
                switch (variable.binding()) {
                    case PARAMETER -> "parameter";
                    case QUANTIFIER -> "quantified variable";
                    case FREE -> "free variable";
                };
        List<TypeDeclaration> types = resolver.typesOf(variable);
        String name = Brief.text(variable.name());
        if (types.isEmpty() && variable.binding() != Binding.FREE) {
            return new Hover(noun, name, "", List.of());
        }
        String untyped = variable.occurrences().stream().anyMatch(Formulas::isNumeric) ? "any number" : "any object";
        String type = types.isEmpty() ? untyped : Brief.list(types, TypeDeclaration::getName, " & ", Brief.ITEMS);
        List<Hover.HoverRow> rows = List.of(objects("Ranges over", resolver.valuesOf(variable)));
        return new Hover(noun, name + ": " + type, "", untitled(rows));
    }

    private static Hover.HoverRow objects(String label, Set<String> objects) {
        return new Hover.HoverRow(label, "{" + Brief.list(objects) + "}");
    }

    private static List<Hover.Section> untitled(List<Hover.HoverRow> rows) {
        return rows.isEmpty() ? List.of() : List.of(new Hover.Section("", List.copyOf(rows)));
    }
}
