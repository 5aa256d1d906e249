package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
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
     * The hidden row above the others, which tells the view what they are of.
     *
     * @param problems the names of the domain's problems
     * @param chosen which of them is shown, if there are any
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
     * Carries a course out on an analysis that has a compilation. This runs the solver.
     *
     * @param earlier the last session, which saves replaying what has not changed
     */
    public static Listing of(
            Analysis analysis,
            ChosenMoves chosenMoves,
            Optional<Session> earlier,
            String filter,
            Cancellation cancellation) {
        // The description leaves out the problems that have errors, but they can be chosen all the same.
        List<ProblemStatement> statements = analysis.model().getStatements().stream()
                .filter(ProblemStatement.class::isInstance)
                .map(ProblemStatement.class::cast)
                .toList();
        List<String> names = statements.stream().map(ProblemStatement::getName).toList();
        int chosen = Math.max(0, names.indexOf(chosenMoves.problem()));
        Optional<Obstacle> obstacle =
                names.isEmpty() ? Optional.of(Obstacle.NO_PROBLEM) : Obstacle.of(analysis, statements.get(chosen));
        if (obstacle.isPresent()) {
            Top top = new Top(names, chosen, Optional.empty(), obstacle.get().rows());
            return new Listing(analysis, Node.root(top), obstacle.get().summary());
        }
        Problem problem = analysis.description().orElseThrow().statements(Problem.class).stream()
                .filter(each -> each.name().equals(names.get(chosen)))
                .findFirst()
                .orElseThrow();
        // A sole problem of another name has been renamed, and keeps its steps.
        ChosenMoves own = names.contains(chosenMoves.problem()) || names.size() == 1
                ? new ChosenMoves(problem.name(), chosenMoves.moves(), chosenMoves.taken())
                : ChosenMoves.of(problem.name());
        Session session = Session.replay(analysis, problem, own, earlier, cancellation);
        SessionRows rows = new SessionRows(session, Filter.of(filter));
        Top top = new Top(names, chosen, Optional.of(session), rows.sections(cancellation));
        return new Listing(analysis, Node.root(top), rows.summary());
    }

    /** For example, "2 of 9 instances", or "9 instances" if the filter leaves all. */
    static String share(long kept, long all, String noun) {
        return (kept == all ? "" : String.format(Locale.ROOT, "%,d of ", kept)) + Counts.of(all, noun);
    }
}
