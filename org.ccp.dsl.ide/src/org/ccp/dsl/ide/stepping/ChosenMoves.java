package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the user has asked for, whatever the text now says. A {@link Session} carries it out.
 *
 * @param problem its name; empty for the first
 * @param taken how many of the moves are done; the others were planned or undone, and lie ahead
 */
public record ChosenMoves(String problem, List<Move> moves, int taken) {
    public static final ChosenMoves START = of("");

    public ChosenMoves {
        moves = List.copyOf(moves);
        Objects.checkIndex(taken, moves.size() + 1);
    }

    public static ChosenMoves of(String problem) {
        return new ChosenMoves(problem, List.of(), 0);
    }

    ChosenMoves at(int position) {
        return new ChosenMoves(problem, moves, position);
    }

    /** Takes a move. What lies ahead stays only if it starts with that move. */
    ChosenMoves then(Move move) {
        boolean foreseen = taken < moves.size() && moves.get(taken).equals(move);
        return (foreseen ? this : ahead(List.of(move))).at(taken + 1);
    }

    ChosenMoves ahead(List<Move> next) {
        return new ChosenMoves(
                problem,
                Stream.concat(moves.stream().limit(taken), next.stream()).toList(),
                taken);
    }
}
