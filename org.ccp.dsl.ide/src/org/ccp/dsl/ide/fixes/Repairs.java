package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.narration.Steps;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;

/** Fixes for what the solver finds. The finding's witness says where to look. */
final class Repairs {
    private Repairs() {}

    /**
     * Proposes fixes for an action that has no outcome in some states. They are ordered by how many states the action
     * stays possible in. A converse rule keeps them all. An added precondition keeps those that have an outcome. An
     * inequality may lose some of those too.
     */
    static void giveOutcome(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        addConverse(context, diagnostic, proposals);
        separateParameters(context, diagnostic, false, proposals);
        addCondition(context, diagnostic, proposals);
        separateParameters(context, diagnostic, true, proposals);
    }

    /**
     * Proposes the converse of a rule. If a rule says that A causes B, and something causes not B while A persists,
     * there is no outcome. The converse lets not B cause not A.
     */
    private static void addConverse(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        List<Step> steps = solved(diagnostic).witness().steps();
        for (Statement.Rule rule : rules(steps).toList()) {
            List<Expression> conjuncts = Expressions.conjuncts(rule.condition());
            for (Expression conjunct : conjuncts) {
                Literal.of(conjunct).filter(literal -> staysIn(steps, literal)).ifPresent(literal -> {
                    List<Expression> condition = new ArrayList<>(conjuncts);
                    condition.set(
                            conjuncts.indexOf(conjunct), rule.head().negated().expression());
                    String converse = context.style()
                            .statement(
                                    Keyword.CAUSES,
                                    context.style().print(Expressions.and(condition)),
                                    context.style().print(literal.negated().expression()));
                    proposals.add("Add " + converse, context.addAfter(source(context, rule), List.of(converse)));
                });
            }
        }
    }

    /**
     * Proposes an inequality between two parameters that have the same object in the faulty instance.
     *
     * @param lossy if true, proposes only inequalities that also rule out instances with an outcome; if false, only the
     *     others
     */
    private static void separateParameters(
            FixContext context, Diagnostic diagnostic, boolean lossy, Proposals proposals) {
        Finding finding = solved(diagnostic).finding();
        Atom instance = finding instanceof Finding.ContradictoryEffects contradictory
                ? contradictory.instance()
                : ((Finding.ImplicitPrecondition) finding).instance();
        SymbolDeclaration action = (SymbolDeclaration) diagnostic.subject();
        for (int right = 0; right < instance.arguments().size(); right++) {
            for (int left = 0; left < right; left++) {
                if (coincide(instance, left, right) && canCoincide(context, action, left, right) == lossy) {
                    String first = action.getParameters().get(left).getName();
                    String second = action.getParameters().get(right).getName();
                    CoherenceFixes.addInequality(context, action, first, second, proposals);
                }
            }
        }
    }

    private static boolean coincide(Atom instance, int left, int right) {
        return instance.arguments().get(left).equals(instance.arguments().get(right));
    }

    private static boolean canCoincide(FixContext context, SymbolDeclaration action, int left, int right) {
        return context
                .analysis()
                .compilation()
                .orElseThrow()
                .action(action.getName())
                .orElseThrow()
                .operators()
                .stream()
                .anyMatch(operator -> coincide(operator.instance(), left, right));
    }

    private static void addCondition(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Description description = context.analysis().description().orElseThrow();
        String action = ((SymbolDeclaration) diagnostic.subject()).getName();
        Statement.Precondition precondition = description.precondition(action);
        Compiler.missingCondition(
                        description, context.analysis().compilation().orElseThrow(), action, context.cancellation())
                .filter(condition -> !(condition instanceof Expression.Truth))
                .ifPresent(condition -> {
                    PrecondStatement source = (PrecondStatement) source(context, precondition);
                    String text = context.style().print(condition);
                    boolean bare = precondition.body().equals(Expression.TRUE)
                            || condition instanceof Expression.And
                            || condition.operands().size() < 2;
                    proposals.add(
                            "Add " + text + " to the precondition of '" + action + "'",
                            FormulaEdits.conjoin(context, source.getBody(), bare ? text : "(" + text + ")"));
                });
    }

    static void removeCyclicRule(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Witness.TwoOutcomes witness = (Witness.TwoOutcomes) solved(diagnostic).witness();
        rules(Steps.cycle(witness))
                .map(rule -> source(context, rule))
                .forEach(rule -> proposals.add("Remove " + Sources.text(rule), context.remove(rule)));
    }

    private static Detail.Solved solved(Diagnostic diagnostic) {
        return (Detail.Solved) diagnostic.detail();
    }

    static Stream<Statement.Rule> rules(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step instanceof Step.Caused caused && caused.source() instanceof Statement.Rule rule
                        ? Stream.of(rule)
                        : Stream.empty())
                .distinct();
    }

    private static boolean staysIn(List<Step> steps, Literal pattern) {
        return steps.stream()
                .anyMatch(step -> step instanceof Step.Stays stays
                        && stays.literal().positive() == pattern.positive()
                        && stays.literal().atom().symbol().equals(pattern.atom().symbol()));
    }

    static SourceStatement source(FixContext context, Statement statement) {
        return context.analysis().files().statements().stream()
                .filter(candidate -> Sources.span(candidate).equals(statement.span()))
                .findFirst()
                .orElseThrow();
    }
}
