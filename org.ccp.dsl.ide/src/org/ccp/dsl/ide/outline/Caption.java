package org.ccp.dsl.ide.outline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.CausationStatement;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.ConstraintStatement;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TruthValue;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ide.outline.OutlineNode.StatementKind;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.WrittenSignature;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;

/** How a statement reads in the outline, in the user's own spelling. */
record Caption(StatementKind kind, String label, String detail) {
    private static final int LONGEST = 120;

    Caption {
        label = oneLine(label);
        detail = oneLine(detail);
    }

    /** A statement that is nested under its symbol does not repeat that symbol. */
    static Caption of(SourceStatement statement, boolean nested) {
        return Keyword.of(statement)
                .map(keyword -> of(keyword, statement, nested))
                .orElseGet(() -> new Caption(StatementKind.MALFORMED, Sources.text(statement), ""));
    }

    private static Caption of(Keyword keyword, SourceStatement statement, boolean nested) {
        return switch (keyword) {
            case DOMAIN -> of((TypeDeclaration) statement);
            case FLUENT -> of(StatementKind.PRIMITIVE, (SymbolDeclaration) statement);
            case COMPLEX -> of(StatementKind.COMPLEX, (SymbolDeclaration) statement);
            case STATIC, QUANTITY -> of(StatementKind.STATIC, (SymbolDeclaration) statement);
            case ACTION -> of(StatementKind.ACTION, (SymbolDeclaration) statement);
            case DEFINED -> of(StatementKind.DEFINITION, (Equation) statement, nested);
            case PRECOND -> of(StatementKind.PRECONDITION, (Equation) statement, nested);
            case AXIOM -> new Caption(StatementKind.AXIOM, Sources.text(((AxiomStatement) statement).getBody()), "");
            case FACTS -> of((FactsStatement) statement, nested);
            case EFFECT -> of((EffectStatement) statement, nested);
            case COST -> of((CostStatement) statement, nested);
            case CAUSES -> of((CausesStatement) statement);
            case FUNCTIONAL -> of((FunctionalStatement) statement);
            case CONSTRAINT -> new Caption(
                    StatementKind.AXIOM, Sources.text(((ConstraintStatement) statement).getBody()), "in every state");
            case CAUSATION -> new Caption(
                    StatementKind.RULE, ((CausationStatement) statement).getMode() + " causation", "");
            case INCLUDE -> new Caption(StatementKind.INCLUDE, Sources.path((IncludeStatement) statement), "included");
            case PROBLEM -> of((ProblemStatement) statement);
        };
    }

    private static Caption of(TypeDeclaration type) {
        return new Caption(StatementKind.TYPE, type.getName(), "= " + join(type.getParts(), Sources::text, " + "));
    }

    private static Caption of(StatementKind kind, Equation equation, boolean nested) {
        return new Caption(
                kind, Sources.text(equation.getBody()), nested ? "" : "for " + Sources.text(equation.getHead()));
    }

    private static Caption of(CostStatement cost, boolean nested) {
        return new Caption(
                StatementKind.COST,
                "costs " + join(cost.getSummands(), Sources::text, " + "),
                nested ? "" : "for " + Sources.text(cost.getHead()));
    }

    private static Caption of(FactsStatement facts, boolean nested) {
        boolean hasValues = facts.getAtoms().stream().anyMatch(atom -> atom.getValue() != null);
        return new Caption(
                StatementKind.FACTS,
                Counts.of(facts.getAtoms().size(), hasValues ? "value" : "fact"),
                nested ? "" : "for " + Sources.text(facts.getRelation()));
    }

    private static Caption of(EffectStatement effect, boolean nested) {
        String action = nested && !namesAnObject(effect) ? "" : "for " + Sources.text(effect.getAction());
        return new Caption(StatementKind.EFFECT, Sources.text(effect.getHead()), action + " " + condition(effect));
    }

    private static Caption of(CausesStatement rule) {
        return Formulas.forbids(rule)
                ? new Caption(StatementKind.AXIOM, Sources.text(rule.getCondition()), "in no state")
                : new Caption(StatementKind.RULE, Sources.text(rule.getHead()), condition(rule));
    }

    private static Caption of(FunctionalStatement rule) {
        return new Caption(
                StatementKind.RULE,
                Sources.text(rule.getAtom()),
                "for at most one " + rule.getValue().getName());
    }

    private static Caption of(ProblemStatement problem) {
        return new Caption(StatementKind.PROBLEM, problem.getName(), "to reach " + Sources.text(problem.getGoal()));
    }

    private static Caption of(StatementKind kind, SymbolDeclaration symbol) {
        List<Argument> parameters = symbol.getParameters();
        if (parameters.isEmpty()) {
            return new Caption(kind, symbol.getName(), "");
        }
        WrittenSignature signature = Resolver.of(symbol).signature(symbol);
        String types = IntStream.range(0, parameters.size())
                .mapToObj(index ->
                        signature.type(index).map(TypeDeclaration::getName).orElse("?"))
                .collect(Collectors.joining(", "));
        return new Caption(
                kind, symbol.getName() + "(" + join(parameters, Argument::getName, ", ") + ")", ": " + types);
    }

    private static boolean namesAnObject(EffectStatement effect) {
        Resolver resolver = Resolver.of(effect);
        return effect.getAction().getArguments().stream()
                .anyMatch(argument -> !(resolver.meaning(argument) instanceof Meaning.VariableMeaning));
    }

    private static String condition(LawStatement law) {
        return law.getCondition() == null || law.getCondition() instanceof TruthValue truth && truth.isValue()
                ? ""
                : "if " + Sources.text(law.getCondition());
    }

    private static <T> String join(List<T> parts, Function<T, String> text, String separator) {
        return parts.stream().map(text).collect(Collectors.joining(separator));
    }

    private static String oneLine(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "\u2026";
    }
}
