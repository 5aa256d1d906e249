package org.ccp.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.narration.Counts;

/**
 * The next occurrence of the name at the caret, which may be in another file. After the last comes the first.
 *
 * @param file empty if it is in the same file
 * @param span as offsets in its own file
 * @param message says which occurrence it is, as in "'on': 2 of 5 occurrences"
 */
public record NextReference(Optional<Path> file, Span span, String message) {
    public static Optional<NextReference> after(
            Analysis analysis, int offset, Neighbourhood near, Cancellation cancellation) {
        return Mention.at(analysis, offset).map(mention -> {
            List<FileUses> files = new References(analysis, mention.entity(), near, cancellation).files();
            List<Map.Entry<FileUses, Span>> all = new ArrayList<>();
            int next = 0;
            for (FileUses file : files) {
                for (Span span : file.spans()) {
                    all.add(Map.entry(file, span));
                    next = file.isOwn() && span.offset() <= mention.span().offset() ? all.size() : next;
                }
            }
            next %= all.size();
            FileUses file = all.get(next).getKey();
            return new NextReference(
                    file.path().filter(path -> !file.isOwn()),
                    all.get(next).getValue(),
                    "'" + mention.entity().name() + "': " + Limits.format(next + 1) + " of "
                            + Counts.of(all.size(), "occurrence")
                            + (files.size() > 1 ? " in " + Counts.of(files.size(), "file") : ""));
        });
    }
}
