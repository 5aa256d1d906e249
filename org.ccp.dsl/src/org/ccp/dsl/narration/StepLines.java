package org.ccp.dsl.narration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Step;

/** Puts steps into words. Similar steps share a line, and the middle of a long argument is left out. */
final class StepLines {
    private static final int MOST_LINES = 24;
    private static final int LONGEST_RUN_IN_FULL = 3;

    private static final BasisOfStatement BASIS = new BasisOfStatement();

    private StepLines() {}

    /** What steps must have in common to be described together. */
    private record Likeness(Class<?> kind, Optional<Span> source, Optional<String> symbol, boolean certain) {
        static Likeness of(Step step) {
            return new Likeness(
                    step.getClass(),
                    Steps.source(step).map(Statement::span),
                    Steps.literal(step)
                            .filter(literal -> !(step instanceof Step.Required))
                            .map(literal -> literal.atom().symbol()),
                    isCertain(step));
        }
    }

    static List<Line> of(List<Step> steps) {
        List<Line> lines = new ArrayList<>();
        runs(steps).forEach(run -> lines.addAll(lines(run)));
        return clip(lines);
    }

    /** Keeps both ends, since an argument starts with its grounds and ends with its result. */
    static List<Line> clip(List<Line> lines) {
        if (lines.size() <= MOST_LINES) {
            return List.copyOf(lines);
        }
        int head = MOST_LINES / 2;
        int tail = MOST_LINES - head - 1;
        List<Line> kept = new ArrayList<>(lines.subList(0, head));
        kept.add(Line.remark("... " + Phrases.more(lines.size() - head - tail) + " steps ..."));
        kept.addAll(lines.subList(lines.size() - tail, lines.size()));
        return List.copyOf(kept);
    }

    /**
     * Groups similar steps. A premise depends on no other step, so it may join a similar premise further up. All other
     * steps keep their order.
     */
    private static List<List<Step>> runs(List<Step> steps) {
        List<List<Step>> runs = new ArrayList<>();
        Map<Likeness, List<Step>> latest = new HashMap<>();
        for (Step step : steps) {
            Likeness likeness = Likeness.of(step);
            List<Step> run = latest.get(likeness);
            if (run == null || !isPremise(step) && run != runs.get(runs.size() - 1)) {
                run = new ArrayList<>();
                runs.add(run);
                latest.put(likeness, run);
            }
            run.add(step);
        }
        return runs;
    }

    private static boolean isPremise(Step step) {
        return !(step instanceof Step.Caused || step instanceof Step.Defined || step instanceof Step.Derived);
    }

    static boolean isCertain(Step step) {
        return !(step instanceof Step.Held held && !held.certain()
                || step instanceof Step.Stays stays && !stays.certain());
    }

    private static List<Line> lines(List<Step> run) {
        Step first = run.get(0);
        if (isPremise(first)) {
            return List.of(line(first, premises(run)));
        }
        if (run.size() <= LONGEST_RUN_IN_FULL) {
            return run.stream().map(StepLines::inference).toList();
        }
        int last = run.size() - 1;
        String between = "in the same way, " + Phrases.are(Steps.literals(run.subList(1, last)));
        return List.of(inference(first), line(first, between), inference(run.get(last)));
    }

    private static String premises(List<Step> run) {
        Step first = run.get(0);
        if (first instanceof Step.Required required) {
            return requirements(required.source(), run);
        }
        String before = (isCertain(first) ? "" : "suppose ") + Phrases.are(Steps.literals(run)) + " before";
        return first instanceof Step.Held
                ? before + " the action"
                : before + ", and nothing changes " + (run.size() == 1 ? "it" : "them");
    }

    private static String requirements(Statement source, List<Step> run) {
        List<Literal> literals = Steps.literals(run);
        if (source instanceof Statement.Cost cost) {
            return "the cost is " + cost.text();
        }
        if (source instanceof Statement.Values) {
            return "the facts give no value to " + literals.get(0).atom();
        }
        if (source instanceof Statement.Facts && literals.size() == run.size()) {
            return "the facts say that " + Phrases.are(literals);
        }
        String subject =
                switch (source.accept(BASIS)) {
                    case PRECONDITION -> "the precondition";
                    case GOAL -> "the goal";
                    case AXIOM -> "an axiom";
                    case CONSTRAINT -> "a constraint";
                    default -> "a statement";
                };
        return subject + " requires "
                + Phrases.list(run.stream()
                        .map(Steps::constraint)
                        .map(Phrases::formula)
                        .toList());
    }

    private static Line inference(Step step) {
        List<Literal> result = Steps.literals(List.of(step));
        if (step instanceof Step.Defined defined) {
            String link = defined.conclusion().positive() ? ", given " : ", as it would need ";
            return line(step, "by definition, " + Phrases.are(result) + link + Phrases.formula(defined.body()));
        }
        if (step instanceof Step.Derived derived) {
            return line(
                    step,
                    "by definition, " + Phrases.are(result)
                            + (derived.grounds().isEmpty()
                                    ? " in every state"
                                    : ", as " + Phrases.are(derived.grounds())));
        }
        Step.Caused caused = (Step.Caused) step;
        boolean direct = caused.source() instanceof Statement.Effect;
        String given = caused.condition().equals(Expression.TRUE)
                ? ""
                : ", given " + Phrases.formula(caused.condition()) + (direct ? " before" : "");
        return line(step, (direct ? "the action" : "a rule") + " makes " + Phrases.values(result) + given);
    }

    private static Line line(Step step, String text) {
        return Steps.source(step)
                .map(source -> new Line(source.accept(BASIS), text, Optional.of(source.span())))
                .orElseGet(() -> Line.state(text));
    }

    private static final class BasisOfStatement implements Statement.StatementVisitor<Line.Basis> {
        @Override
        public Line.Basis definition(Statement.Definition definition) {
            return Line.Basis.DEFINITION;
        }

        @Override
        public Line.Basis precondition(Statement.Precondition precondition) {
            return Line.Basis.PRECONDITION;
        }

        @Override
        public Line.Basis axiom(Statement.Axiom axiom) {
            return Line.Basis.AXIOM;
        }

        @Override
        public Line.Basis constraint(Statement.Constraint constraint) {
            return Line.Basis.CONSTRAINT;
        }

        @Override
        public Line.Basis causation(Statement.Causation causation) {
            throw new IllegalArgumentException("No step rests on the kind of causation");
        }

        @Override
        public Line.Basis facts(Statement.Facts facts) {
            return Line.Basis.FACTS;
        }

        @Override
        public Line.Basis cost(Statement.Cost cost) {
            return Line.Basis.PRECONDITION;
        }

        @Override
        public Line.Basis values(Statement.Values values) {
            return Line.Basis.FACTS;
        }

        @Override
        public Line.Basis problem(Statement.Problem problem) {
            return Line.Basis.GOAL;
        }

        @Override
        public Line.Basis effect(Statement.Effect effect) {
            return Line.Basis.EFFECT;
        }

        @Override
        public Line.Basis rule(Statement.Rule rule) {
            return Line.Basis.RULE;
        }
    }
}
