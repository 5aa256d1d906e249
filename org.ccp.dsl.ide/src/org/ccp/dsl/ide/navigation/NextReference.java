package org.ccp.dsl.ide.navigation;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.narration.Counts;

/**
 * The next occurrence of the name at the caret. After the last occurrence comes the first.
 *
 * @param message says which occurrence it is, as in "'on': 2 of 5 occurrences"
 */
public record NextReference(Span span, String message) {
    public static Optional<NextReference> after(Analysis analysis, int offset) {
        return Mention.at(analysis, offset).map(mention -> {
            List<Span> all = Occurrences.of(analysis, mention.entity());
            int next = (int) all.stream()
                            .filter(span -> span.offset() <= mention.span().offset())
                            .count()
                    % all.size();
            return new NextReference(
                    all.get(next),
                    "'" + mention.entity().name() + "': " + Limits.format(next + 1) + " of "
                            + Counts.of(all.size(), "occurrence"));
        });
    }
}
