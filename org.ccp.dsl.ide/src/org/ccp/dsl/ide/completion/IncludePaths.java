package org.ccp.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.source.TextOrigin;

/** Proposes the files that an {@code Include} can name. */
final class IncludePaths {
    private static final Pattern OPEN_PATH = Pattern.compile("\\b[Ii]nclude\\h*\\(\\h*\"([^\"]*)$");

    private IncludePaths() {}

    /** Where the path starts, if the offset is within the quotes of an {@code Include}. */
    static Optional<Integer> start(Analysis analysis, int offset) {
        int lineStart =
                Math.min(offset, analysis.lines().lineStart(analysis.lines().line(offset)));
        Matcher path = OPEN_PATH.matcher(analysis.text()).region(lineStart, offset);
        return path.find() ? Optional.of(path.start(1)) : Optional.empty();
    }

    static Stream<Proposal> after(String typed, Analysis analysis) {
        return TextOrigin.choices(analysis.sources().own().path(), typed).stream()
                .map(path -> new Proposal(
                        Proposal.Sort.FILE, path, path, "", new Snippet(path, List.of()), Optional.empty()));
    }
}
