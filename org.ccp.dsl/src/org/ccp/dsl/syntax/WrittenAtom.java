package org.ccp.dsl.syntax;

import java.util.List;
import java.util.Optional;

/**
 * An atom that stands alone, as in an argument on the command line.
 *
 * @param arguments empty if the name has no parentheses after it
 */
public record WrittenAtom(String name, Optional<List<String>> arguments) {
    /** Empty if the text is anything but one atom. */
    public static Optional<WrittenAtom> read(String text) {
        List<Token> tokens = Scanner.scan(text);
        Cursor cursor = new Cursor(text, tokens, 0, tokens.size());
        if (cursor.at(TokenKind.END)
                || tokens.stream().anyMatch(token -> token.kind().isComment())) {
            return Optional.empty();
        }
        try {
            new FormulaReader(cursor).atom("a name");
        } catch (SyntaxFault.Raised malformed) {
            return Optional.empty();
        }
        List<String> names = tokens.stream()
                .filter(token -> token.kind() == TokenKind.NAME)
                .map(token -> Names.normalize(token.text(text)))
                .toList();
        Optional<List<String>> arguments = Optional.of(names.subList(1, names.size()))
                .filter(rest -> cursor.previous().kind() == TokenKind.CLOSE);
        return Optional.of(new WrittenAtom(names.get(0), arguments)).filter(atom -> cursor.at(TokenKind.END));
    }
}
