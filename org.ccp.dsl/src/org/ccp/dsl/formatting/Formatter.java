package org.ccp.dsl.formatting;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.TokenKind;

/**
 * Lays out any text. It changes only white space, and leaves alone the white space in or next to a malformed
 * statement.
 */
public final class Formatter {
    /** Replaces a range of white space, which may be empty, with new white space. */
    public record SpaceChange(Span span, String space) {}

    /** The changes in order, each as short as it can be, and the number of statements that were left alone. */
    public record Result(List<SpaceChange> changes, int malformed) {}

    private Formatter() {}

    public static Result format(String text) {
        List<Piece> pieces = Piece.of(text, new ParserInput(text).tokens());
        List<String> gaps = Layout.of(pieces, LineEnds.occurIn(text) ? LineEnds.first(1, text) : "\n");
        List<SpaceChange> changes = new ArrayList<>();
        int malformed = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (!piece.gap().equals(gaps.get(i))) {
                changes.add(change(piece.offset(), piece.gap(), gaps.get(i)));
            }
            malformed += piece.kind() == TokenKind.UNPARSED ? 1 : 0;
        }
        return new Result(List.copyOf(changes), malformed);
    }

    private static SpaceChange change(int end, String old, String wanted) {
        int prefix = Strings.commonPrefix(old, wanted).length();
        int suffix = Strings.commonSuffix(old.substring(prefix), wanted.substring(prefix))
                .length();
        return new SpaceChange(
                new Span(end - old.length() + prefix, old.length() - prefix - suffix),
                wanted.substring(prefix, wanted.length() - suffix));
    }
}
