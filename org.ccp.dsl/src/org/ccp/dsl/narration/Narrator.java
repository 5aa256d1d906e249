package org.ccp.dsl.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Explanation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.narration.Narration.Passage;

/**
 * Asks a compilation why it has its results, and puts the answers into words. Every method may run the solver.
 * Thread-safe.
 */
public final class Narrator {
    private static final int MOST_CHAINS = 8;

    private final Compilation compilation;

    public Narrator(Compilation compilation) {
        this.compilation = compilation;
    }

    /** Why the operator changes a fluent atom, or does not. */
    public Narration effect(Operator operator, Atom atom, Cancellation cancellation) {
        Explanation explanation = compilation.explainer().explain(operator.instance(), atom, cancellation);
        List<Passage> passages = new ArrayList<>();
        boolean derived = compilation.derivedAtoms().contains(atom);
        if (explanation.verdict() == Explanation.Fate.INDETERMINATE && !derived) {
            passages.add(new Passage("two outcomes of one state", twoOutcomes(operator, atom, cancellation)));
        }
        List<Explanation.Chain> chains = explanation.chains();
        for (int i = 0; i < Math.min(chains.size(), MOST_CHAINS); i++) {
            passages.add(new Passage(heading(explanation, i), lines(chains.get(i))));
        }
        if (chains.size() > MOST_CHAINS || !chains.isEmpty() && !explanation.exhaustive()) {
            passages.add(new Passage("", List.of(Line.remark("there are more ways, which are not shown"))));
        }
        boolean varies = explanation.verdict() == Explanation.Fate.CONDITIONAL
                || explanation.verdict() == Explanation.Fate.INDETERMINATE;
        String summary = derived && varies
                ? operator.instance() + " can change " + atom + ", which is derived and so follows its definition"
                : summary(operator, explanation, cancellation);
        return new Narration(summary, List.copyOf(passages));
    }

    /**
     * Explains each effect of an operator, and its implicit precondition if it has one. The stream is lazy: an effect
     * is explained only when it is read.
     */
    public Stream<Narration> effects(Operator operator, Cancellation cancellation) {
        List<Atom> atoms = new ArrayList<>(operator.add());
        atoms.addAll(operator.delete());
        operator.conditional().forEach(effect -> atoms.add(effect.atom()));
        operator.indeterminate().forEach(effect -> atoms.add(effect.atom()));
        List<Narration> opening = new ArrayList<>();
        if (!operator.implicitPrecondition().equals(Expression.TRUE)) {
            opening.add(implicitPrecondition(operator, cancellation));
        }
        if (atoms.isEmpty()) {
            opening.add(new Narration(operator.instance() + " changes nothing", List.of()));
        }
        return Stream.concat(opening.stream(), atoms.stream().map(atom -> effect(operator, atom, cancellation)));
    }

    /** Why an atom differs between a state and one of the instance's outcomes from there. */
    public List<Line> change(Atom instance, WorldState before, WorldState after, Atom atom, Cancellation cancellation) {
        return lines(compilation.explainer().change(instance, before, after, atom, cancellation));
    }

    /** What one instance of a statement says. */
    public static List<Line> step(Step step) {
        return StepLines.of(List.of(step));
    }

    /** Why a legal instance has no operator. */
    public Narration impossible(Atom instance, Cancellation cancellation) {
        Witness witness = compilation.explainer().whyImpossible(instance, cancellation);
        List<Passage> passages = List.of(new Passage("", Witnesses.lines(witness)));
        if (witness instanceof Witness.NoValue) {
            return new Narration(instance + " can never be done: its cost has no value", passages);
        }
        String noOutcome = Witnesses.breaksConstraint(witness)
                ? " can never be done: each outcome breaks a constraint"
                : " has no possible outcome: its effects contradict each other or the rules";
        String summary = instance
                + (witness instanceof Witness.Clash
                        ? " can never be done: no legal state satisfies its precondition"
                        : noOutcome);
        return new Narration(summary, passages);
    }

    /** A state in which the operator's precondition holds and its implicit precondition does not. */
    public Narration implicitPrecondition(Operator operator, Cancellation cancellation) {
        Expression condition = operator.implicitPrecondition();
        Finding finding = new Finding.ImplicitPrecondition(action(operator), operator.instance(), 1, condition);
        return new Narration(
                operator.instance() + " has an outcome only if " + Phrases.formula(condition) + " holds before",
                List.of(new Passage("", witness(finding, cancellation))));
    }

    /** A concrete example that shows a finding of the solver. */
    public List<Line> witness(Finding finding, Cancellation cancellation) {
        return Witnesses.lines(compilation.explainer().witness(finding, cancellation));
    }

    /** The statement that an effect comes from, which is the last one in the effect's first chain. */
    public Optional<Span> origin(Operator operator, Atom atom, Cancellation cancellation) {
        return compilation.explainer().explain(operator.instance(), atom, cancellation).chains().stream()
                .filter(chain -> !chain.steps().isEmpty())
                .flatMap(chain -> Steps.source(chain.steps().get(chain.steps().size() - 1)).stream())
                .map(Statement::span)
                .findFirst();
    }

    /** A state from which the operator can leave an indeterminate atom either way. */
    public List<Line> twoOutcomes(Operator operator, Atom atom, Cancellation cancellation) {
        Operator.IndeterminateEffect effect = operator.indeterminate().stream()
                .filter(each -> each.atom().equals(atom))
                .findFirst()
                .orElseThrow();
        return witness(new Finding.Indeterminacy(action(operator), operator.instance(), 1, effect), cancellation);
    }

    private Symbol action(Operator operator) {
        return compilation.action(operator.instance().symbol()).orElseThrow().symbol();
    }

    private static String summary(Operator operator, Explanation explanation, Cancellation cancellation) {
        Atom atom = explanation.atom();
        Optional<Boolean> known = explanation.knownValue();
        String unchanged = " leaves " + atom + " unchanged: ";
        return explanation.instance()
                + switch (explanation.verdict()) {
                    case ADDED -> " makes " + atom + " true";
                    case DELETED -> " makes " + atom + " false";
                    case CONDITIONAL -> " leaves " + atom + " true exactly if "
                            + successor(operator, atom, cancellation) + " held before";
                    case INDETERMINATE -> " leaves " + atom + " undetermined";
                    case ALREADY_SO -> unchanged
                            + known.map(value -> "it is already " + value)
                                    .orElse("it already has the value that it would be given");
                    case UNCAUSED -> unchanged
                            + known.map(value -> "it is " + value + " before, and nothing causes it to change")
                                    .orElse("nothing causes it to change");
                };
    }

    private static String successor(Operator operator, Atom atom, Cancellation cancellation) {
        return operator.conditional().stream()
                .filter(effect -> effect.atom().equals(atom))
                .findFirst()
                .orElseThrow()
                .condition()
                .write(cancellation)
                .map(Phrases::formula)
                .orElse("a condition that is too long to write");
    }

    private static String heading(Explanation explanation, int index) {
        List<Explanation.Chain> chains = explanation.chains();
        boolean value = chains.get(index).result().positive();
        long earlier = chains.subList(0, index).stream()
                .filter(chain -> chain.result().positive() == value)
                .count();
        if (earlier > 0) {
            return "another way it becomes " + value + (earlier > 1 ? " (" + (earlier + 1) + ")" : "");
        }
        return switch (explanation.verdict()) {
            case ADDED, DELETED -> chains.size() == 1 ? "" : "one way it becomes " + value;
            case ALREADY_SO, UNCAUSED -> "what would make it " + value + " anyway";
            case CONDITIONAL, INDETERMINATE -> "how it can become " + value;
        };
    }

    private static List<Line> lines(Explanation.Chain chain) {
        List<Line> lines = new ArrayList<>();
        if (!chain.assumed().isEmpty()) {
            lines.add(Line.state(
                    "assume " + Phrases.are(chain.assumed()) + " afterwards, which a cycle of rules allows"));
        }
        lines.addAll(StepLines.of(chain.steps()));
        return List.copyOf(lines);
    }
}
