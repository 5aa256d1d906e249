package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;

/**
 * The user's {@link ChosenMoves}, replayed on one analysis for as long as they apply. Immutable. The methods that
 * take no cancellation are quick.
 */
public final class Session {
    static final int MOST_OUTCOMES = 100;

    private final Analysis analysis;
    private final Problem problem;
    private final ChosenMoves chosenMoves;
    /** The initial state, and one for each move that applies. */
    private final List<WorldState> states;

    private final Optional<Stop> stop;

    private Session(
            Analysis analysis, Problem problem, ChosenMoves chosenMoves, List<WorldState> states, Optional<Stop> stop) {
        this.analysis = analysis;
        this.problem = problem;
        this.chosenMoves = chosenMoves;
        this.states = List.copyOf(states);
        this.stop = stop;
    }

    /**
     * Replays the moves from the problem's initial state, which must be legal.
     *
     * @param earlier a session whose states are reused as far as they are the same
     */
    static Session replay(
            Analysis analysis,
            Problem problem,
            ChosenMoves chosenMoves,
            Optional<Session> earlier,
            Cancellation cancellation) {
        List<WorldState> states = new ArrayList<>(earlier.filter(session -> session.isOf(analysis, problem))
                .map(session -> session.statesSharedWith(chosenMoves))
                .orElseGet(() ->
                        List.of(analysis.compilation().orElseThrow().simulator().initialState(problem))));
        for (Move move : chosenMoves
                .moves()
                .subList(states.size() - 1, chosenMoves.moves().size())) {
            cancellation.check();
            WorldState state = states.get(states.size() - 1);
            List<WorldState> outcomes =
                    state.outcomes(move.instance(), move.choice().isEmpty() ? 2 : MOST_OUTCOMES, cancellation);
            List<WorldState> fitting = outcomes.size() == 1
                    ? outcomes
                    : outcomes.stream().filter(move::fits).toList();
            if (fitting.size() != 1) {
                Stop stop = Stop.of(analysis, state, move.instance(), !outcomes.isEmpty());
                return new Session(analysis, problem, chosenMoves, states, Optional.of(stop));
            }
            states.add(fitting.get(0));
        }
        return new Session(analysis, problem, chosenMoves, states, Optional.empty());
    }

    private boolean isOf(Analysis text, Problem chosen) {
        return analysis == text && problem == chosen;
    }

    private List<WorldState> statesSharedWith(ChosenMoves other) {
        int most = Math.min(reach(), other.moves().size());
        int shared = 0;
        while (shared < most
                && chosenMoves.moves().get(shared).equals(other.moves().get(shared))) {
            shared++;
        }
        return states.subList(0, shared + 1);
    }

    public Analysis analysis() {
        return analysis;
    }

    public ChosenMoves chosenMoves() {
        return chosenMoves;
    }

    /**
     * How many moves are done. This is fewer than the user has taken if, after an edit, one of them no longer applies.
     */
    public int position() {
        return Math.min(chosenMoves.taken(), reach());
    }

    /** How many moves apply, done or not. */
    public int reach() {
        return states.size() - 1;
    }

    /** This session with the given number of moves done, or with the nearest number that is possible. */
    public Session at(int position) {
        return new Session(analysis, problem, chosenMoves.at(Math.max(0, Math.min(position, reach()))), states, stop);
    }

    public boolean canUndo() {
        return position() > 0;
    }

    public Session undo() {
        return at(position() - 1);
    }

    public boolean hasNext() {
        return position() < reach();
    }

    public Session next() {
        return at(position() + 1);
    }

    /** The moves that are done, followed by the plan. The plan replaces any moves that lay ahead. */
    public ChosenMoves planned(List<Atom> plan) {
        return chosenMoves.at(position()).ahead(plan.stream().map(Move::new).toList());
    }

    /** The problem of reaching the goal from the present state. */
    public Problem remainder() {
        Set<String> given = analysis.description().orElseThrow().symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Category.COMPLEX && !symbol.isAction())
                .map(Symbol::name)
                .collect(Collectors.toSet());
        List<Atom> atoms = state().trueAtoms().stream()
                .filter(atom -> given.contains(atom.symbol()))
                .toList();
        return new Problem(problem.name(), atoms, problem.goal(), problem.span());
    }

    /** The remark with the cost of an instance that can be done, if the domain has costs. */
    String withCost(String remark, Atom instance) {
        Costs costs = analysis.compilation().orElseThrow().costs();
        return costs.areGiven()
                ? remark + (remark.isEmpty() ? "" : "; ") + "costs "
                        + costs.of(instance).orElseThrow()
                : remark;
    }

    /** What the given number of moves cost together. Empty if the domain has no costs. */
    Optional<Long> costOf(int moves) {
        return Optional.of(analysis.compilation().orElseThrow().costs())
                .filter(Costs::areGiven)
                .map(costs -> costs.total(chosenMoves.moves().subList(0, moves).stream()
                        .map(Move::instance)
                        .toList()));
    }

    ChosenMoves then(Move move) {
        return chosenMoves.at(position()).then(move);
    }

    Problem problem() {
        return problem;
    }

    WorldState state() {
        return stateAfter(position());
    }

    WorldState stateAfter(int moves) {
        return states.get(moves);
    }

    /** Why the replay stopped early; empty if all moves apply. */
    Optional<Stop> stop() {
        return stop;
    }
}
