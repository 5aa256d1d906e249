package org.ccp.dsl.ide.outline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.FunctionalStatement;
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
        if (statement instanceof TypeDeclaration type) {
            return new Caption(StatementKind.TYPE, type.getName(), "= " + join(type.getParts(), Sources::text, " + "));
        }
        if (statement instanceof SymbolDeclaration symbol) {
            return of(symbol);
        }
        if (statement instanceof Equation equation) {
            StatementKind kind =
                    equation instanceof DefinedStatement ? StatementKind.DEFINITION : StatementKind.PRECONDITION;
            return new Caption(
                    kind, Sources.text(equation.getBody()), nested ? "" : "for " + Sources.text(equation.getHead()));
        }
        if (statement instanceof EffectStatement effect) {
            String action = nested && !namesAnObject(effect) ? "" : "for " + Sources.text(effect.getAction());
            return new Caption(StatementKind.EFFECT, Sources.text(effect.getHead()), action + " " + condition(effect));
        }
        if (statement instanceof CausesStatement rule) {
            return new Caption(StatementKind.RULE, Sources.text(rule.getHead()), condition(rule));
        }
        if (statement instanceof FunctionalStatement rule) {
            return new Caption(
                    StatementKind.RULE,
                    Sources.text(rule.getAtom()),
                    "for at most one " + rule.getValue().getName());
        }
        if (statement instanceof AxiomStatement axiom) {
            return new Caption(StatementKind.AXIOM, Sources.text(axiom.getBody()), "");
        }
        if (statement instanceof FactsStatement facts) {

            return new Caption(
                    StatementKind.FACTS,
                    Counts.of(facts.getAtoms().size(), "fact"),
                    nested ? "" : "for " + Sources.text(facts.getRelation()));
        }
        return statement instanceof ProblemStatement problem
                ? new Caption(StatementKind.PROBLEM, problem.getName(), "to reach " + Sources.text(problem.getGoal()))
                : new Caption(StatementKind.MALFORMED, Sources.text(statement), "");
    }

    private static Caption of(SymbolDeclaration symbol) {
        StatementKind kind =
                switch (symbol.getKind()) {
                    case PRIMITIVE -> StatementKind.PRIMITIVE;
                    case COMPLEX -> StatementKind.COMPLEX;
                    case STATIC -> StatementKind.STATIC;
                    case ACTION -> StatementKind.ACTION;
                };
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
        return law.getCondition() instanceof TruthValue truth && truth.isValue()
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
