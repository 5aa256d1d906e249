package org.ccp.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import org.ccp.dsl.syntax.Bracket.BracketContent;

/** Follows the brackets through some tokens, however unfinished the statements are, and so knows where each stands. */
public final class BracketWalker {
    private final Deque<Bracket> open = new ArrayDeque<>();
    private TokenKind previous = TokenKind.END;
    private String lastWord = "";
    private int tokens;

    /**
     * Takes the next token, and returns the bracket that it closes, if it does.
     *
     * @param spelling the token's text, which matters only for a word
     */
    public Optional<Bracket> step(Token token, String spelling) {
        Bracket closed = null;
        switch (token.kind()) {
            case OPEN -> open.push(new Bracket(contentAfterPrevious(), lastWord, token.offset(), tokens));
            case OPEN_SET -> open.push(new Bracket(BracketContent.SET, "", token.offset(), tokens));
            case CLOSE, CLOSE_SET -> closed = open.poll();
            case COMMA -> innermost().ifPresent(Bracket::nextItem);
            case NAME, KEYWORD -> lastWord = spelling;
            default -> {}
        }
        tokens++;
        if (!token.kind().isHidden()) {
            previous = token.kind();
        }
        return Optional.ofNullable(closed);
    }

    private BracketContent contentAfterPrevious() {
        if (open.isEmpty()) {
            return BracketContent.STATEMENT;
        }
        return switch (previous) {
            case FORALL, EXISTS -> BracketContent.QUANTIFIER;
            case NAME -> BracketContent.ARGUMENTS;
            default -> BracketContent.GROUP;
        };
    }

    /** Forgets the open brackets. Callers differ in what they take as the sign that a statement was left unfinished. */
    public void startAnew() {
        open.clear();
    }

    /** The open brackets, innermost first. */
    public Collection<Bracket> open() {
        return Collections.unmodifiableCollection(open);
    }

    public Optional<Bracket> innermost() {
        return Optional.ofNullable(open.peekFirst());
    }

    /** The bracket of the statement itself. */
    public Optional<Bracket> outermost() {
        return Optional.ofNullable(open.peekLast());
    }

    public boolean isDirectlyIn(BracketContent content) {
        return !open.isEmpty() && open.peekFirst().content() == content;
    }

    /** The keyword of the open statement. */
    public Optional<Keyword> keyword() {
        return outermost().flatMap(statement -> Keyword.of(statement.owner()));
    }

    /** What the present argument of the open statement holds. */
    public Optional<Slot> slot() {
        return keyword().flatMap(keyword -> keyword.slot(open.peekLast().index()));
    }

    /** The kind of the last token that is no space and no comment. */
    public TokenKind previous() {
        return previous;
    }

    public String lastWord() {
        return lastWord;
    }
}
