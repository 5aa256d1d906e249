package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.result.Impasse;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Impasses;
import org.ccp.dsl.narration.Narration;

/** The reason why a search from a session's state found no plan. */
public record NoPlanRows(Session from, Impasse impasse) {
    /** The listing with the reason at its top. It is left as it is if the text has changed since the search. */
    public Listing above(Listing listing) {
        if (listing.analysis() != from.analysis()) {
            return listing;
        }
        Narration narration =
                Impasses.of(impasse, from.problem().span(), from.analysis().sources());
        List<Row> reasons = new ArrayList<>(List.of(new TextRow(
                RowKind.WARNING,
                narration.summary(),
                "",
                "",
                Optional.of(from.problem().span()))));
        reasons.addAll(new Origins(from.analysis()).rows(narration));
        if (impasse instanceof Impasse.Rivalry rivalry && !rivalry.closest().isEmpty()) {
            reasons.add(new ChoiceRow(
                    RowKind.INSTANCE,
                    "Step through this run",
                    "double-click",
                    Optional.empty(),
                    Optional.of(from.planned(rivalry.closest())),
                    Optional.empty()));
        }
        StepListing.Top top = StepListing.Top.of(listing);
        List<Row> rows = Stream.concat(
                        Stream.of(new Heading("Why there is no plan", "", true, reasons)), top.rows().stream())
                .toList();
        return new Listing(
                listing.analysis(),
                Node.root(new StepListing.Top(top.problems(), top.chosen(), top.session(), rows)),
                listing.summary());
    }
}
