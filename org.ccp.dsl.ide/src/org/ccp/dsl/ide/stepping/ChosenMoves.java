package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The moves that the user has chosen for a problem. They refer to no analysis, so an edit never changes them. A
 * {@link Session} replays them on the present text.
 *
 * @param problem the problem's name; empty for the first problem
 * @param taken how many of the moves are done; the rest lie ahead, because they were planned or undone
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

    /** Takes a move. If it is the next of the moves that lie ahead, the others are kept. Otherwise they are dropped. */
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
