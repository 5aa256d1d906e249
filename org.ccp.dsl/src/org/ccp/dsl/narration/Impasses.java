package org.ccp.dsl.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Impasse;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.narration.Narration.Passage;

/** Puts into words why a problem has no plan. */
public final class Impasses {

    private static final int MOST_NEEDS_IN_SUMMARY = 5;

    private Impasses() {}

    public static Narration of(Impasse impasse, Span problem, SourceMap sources) {
        if (impasse instanceof Impasse.IllegalGoal illegal) {
            return new Narration(
                    illegalGoal(illegal.clash(), sources), List.of(new Passage("", Witnesses.lines(illegal.clash()))));
        }
        return impasse instanceof Impasse.MissingLink missing
                ? of(missing, problem)
                : of((Impasse.Rivalry) impasse, problem);
    }

    /** For example, "the goal breaks Functional(at(x), x), so no plan can reach it". */
    public static String illegalGoal(Witness.Clash clash, SourceMap sources) {
        List<String> broken = clash.steps().stream()
                .flatMap(step -> Steps.source(step).stream())
                .filter(source -> !(source instanceof Statement.Problem))
                .map(source -> source instanceof Statement.Facts facts
                        ? "the facts of " + facts.symbol()
                        : Quotation.of(sources, source.span()))
                .distinct()
                .toList();
        return (broken.isEmpty() ? "the goal holds in no state" : "the goal breaks " + Phrases.list(broken))
                + ", so no plan can reach it";
    }

    private static Narration of(Impasse.MissingLink missing, Span problem) {
        List<Line> lines = new ArrayList<>(List.of(new Line(
                Line.Basis.GOAL, "the goal needs " + Phrases.formula(missing.wanted()), Optional.of(problem))));
        Expression last = missing.wanted();
        for (Impasse.Need need : missing.chain()) {
            lines.addAll(lines(need, last));
            last = need.lacking();
        }
        lines.add(new Line(
                missing.end() == Impasse.ChainEnd.FIXED ? Line.Basis.FACTS : Line.Basis.REMARK,
                Phrases.formula(last) + " " + fate(missing.end(), last),
                missing.endSource().map(Statement::span)));
        List<String> needs = missing.chain().stream()
                .map(need -> Phrases.formula(need.lacking()))
                .toList();
        String chain = needs.size() <= MOST_NEEDS_IN_SUMMARY
                ? String.join(", which needs ", needs)
                : needs.get(0) + ", which in the end needs " + needs.get(needs.size() - 1);
        String summary = "nothing can make " + claim(missing.wanted()) + ": it "
                + (needs.isEmpty() ? "" : "needs " + chain + ", which ") + fate(missing.end(), last);
        return new Narration(summary, List.of(new Passage("", StepLines.clip(lines))));
    }

    private static List<Line> lines(Impasse.Need need, Expression wanted) {
        String lacks = " needs " + Phrases.formula(need.lacking());
        Optional<Span> way = Optional.of(need.way().span());
        if (need.way() instanceof Statement.Definition) {
            return List.of(new Line(Line.Basis.DEFINITION, "by definition, " + Phrases.formula(wanted) + lacks, way));
        }
        String would = need.action().map(Object::toString).orElse("a rule") + " would make " + claim(wanted)
                + (need.otherWays() == 0
                        ? ""
                        : " (as would " + Counts.of(need.otherWays(), "other way") + ", all closed too)");
        Line.Basis kind = need.action().isPresent() ? Line.Basis.EFFECT : Line.Basis.RULE;
        return need.source() == need.way()
                ? List.of(new Line(kind, would + ", but that" + lacks, way))
                : List.of(
                        new Line(kind, would, way),
                        new Line(
                                Line.Basis.PRECONDITION,
                                "but its precondition" + lacks,
                                Optional.of(need.source().span())));
    }

    private static String claim(Expression formula) {
        return Literal.of(formula)
                .map(literal -> Phrases.values(List.of(literal)))
                .orElseGet(() -> Phrases.formula(formula) + " true");
    }

    private static String fate(Impasse.ChainEnd end, Expression last) {
        List<String> variables = List.copyOf(Expressions.freeVariables(last));
        boolean positive = Literal.of(last).map(Literal::positive).orElse(true);
        return switch (end) {
            case NEVER_CAUSED -> "is false at the start, and nothing "
                    + (positive ? "adds it" : "deletes " + Phrases.formula(Expressions.not(last)));
            case FIXED -> (variables.isEmpty() ? "is false" : "is false for every " + Phrases.list(variables))
                    + " and never changes";
            case CIRCULAR -> "is false at the start and would have to come first";
            case BLOCKED -> "is false at the start, and no action that can be done brings it about";
        };
    }

    private static Narration of(Impasse.Rivalry rivalry, Span problem) {
        String parts =
                Phrases.list(rivalry.parts().stream().map(Phrases::formula).toList());
        String summary = !rivalry.isSmallest()
                ? "there are too many states to tell which parts of the goal clash"
                : rivalry.parts().size() == 1
                        ? "no run reaches " + parts
                        : parts + " never hold together, though "
                                + (rivalry.parts().size() == 2 ? "each can be reached" : "any fewer of them can");
        List<Line> run = new ArrayList<>();
        rivalry.closest().forEach(step -> run.add(Line.remark(step.toString())));
        run.add(new Line(
                Line.Basis.GOAL,
                (run.isEmpty() ? "no step gets closer than the start, which lacks " : "its end still lacks ")
                        + Phrases.list(
                                rivalry.missed().stream().map(Phrases::formula).toList()),
                Optional.of(problem)));
        return new Narration(
                summary,
                List.of(new Passage(
                        "the closest run" + (rivalry.isSmallest() ? "" : " that was found"), List.copyOf(run))));
    }
}
