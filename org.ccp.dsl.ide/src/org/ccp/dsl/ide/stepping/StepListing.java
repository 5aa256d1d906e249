package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.narration.Counts;

/** The content of the Step Through view. */
public final class StepListing {
    private StepListing() {}

    /**
     * The hidden root row. Besides the visible rows, it tells the view which problem and session they show.
     *
     * @param problems the names of the domain's problems
     * @param chosen the index of the problem that is shown, if there are any
     * @param session empty if there is no problem, or it has errors
     */
    public record Top(List<String> problems, int chosen, Optional<Session> session, List<Row> rows) implements Row {
        public static Top of(Listing listing) {
            return (Top) listing.root().row();
        }

        @Override
        public RowKind kind() {
            return RowKind.HEADING;
        }

        @Override
        public String label() {
            return "";
        }

        @Override
        public boolean hasChildren() {
            return !rows.isEmpty();
        }

        @Override
        public List<Row> children(Cancellation cancellation) {
            return rows;
        }
    }

    /**
     * Replays the chosen moves on an analysis that has a compilation, and lists the result. This runs the solver.
     *
     * @param earlier the previous session, whose states are reused where the moves have not changed
     */
    public static Listing of(
            Analysis analysis,
            ChosenMoves chosenMoves,
            Optional<Session> earlier,
            String filter,
            Cancellation cancellation) {
        // Take the problems from the model. The description leaves out those with errors, but the user can still choose
        // them.
        List<ProblemStatement> statements = analysis.model().getStatements().stream()
                .filter(ProblemStatement.class::isInstance)
                .map(ProblemStatement.class::cast)
                .toList();
        List<String> names = statements.stream().map(ProblemStatement::getName).toList();
        int chosen = Math.max(0, names.indexOf(chosenMoves.problem()));
        Optional<Obstacle> obstacle =
                names.isEmpty() ? Optional.of(Obstacle.NO_PROBLEM) : Obstacle.of(analysis, statements.get(chosen));
        if (obstacle.isPresent()) {
            return blocked(analysis, names, chosen, obstacle.get());
        }
        Problem problem = analysis.description().orElseThrow().statements(Problem.class).stream()
                .filter(each -> each.name().equals(names.get(chosen)))
                .findFirst()
                .orElseThrow();
        // If the only problem has a different name now, it has been renamed, so it keeps its steps.
        ChosenMoves own = names.contains(chosenMoves.problem()) || names.size() == 1
                ? new ChosenMoves(problem.name(), chosenMoves.moves(), chosenMoves.taken())
                : ChosenMoves.of(problem.name());
        try {
            Session session = Session.replay(analysis, problem, own, earlier, cancellation);
            SessionRows rows = new SessionRows(session, Filter.of(filter));
            Top top = new Top(names, chosen, Optional.of(session), rows.sections(cancellation));
            return new Listing(analysis, Node.root(top), rows.summary());
        } catch (LimitException limit) {
            return blocked(analysis, names, chosen, Obstacle.tooLarge(limit));
        }
    }

    private static Listing blocked(Analysis analysis, List<String> problems, int chosen, Obstacle obstacle) {
        Top top = new Top(problems, chosen, Optional.empty(), obstacle.rows());
        return new Listing(analysis, Node.root(top), obstacle.summary());
    }

    /** For example, "2 of 9 instances", or "9 instances" if the filter leaves all. */
    static String share(long kept, long all, String noun) {
        return (kept == all ? "" : String.format(Locale.ROOT, "%,d of ", kept)) + Counts.of(all, noun);
    }
}
