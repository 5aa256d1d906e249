package org.ccp.dsl.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Follows the brackets and variables through the tokens of a statement, however unfinished it is. */
final class Walk {
    private final Deque<Bracket> open = new ArrayDeque<>();
    private final List<TermUse> terms = new ArrayList<>();
    private TokenKind previous = TokenKind.END;
    private String lastWord = "";
    private boolean afterQuantifier;

    /**
     * A word in the place of an object or a variable, which no quantifier binds.
     *
     * @param symbol whose argument it is; empty in a comparison
     * @param item the argument of the statement that it is in
     */
    record TermUse(String name, String symbol, int position, int item) {}

    /** Walks a text, leaving out the word in a range. */
    Walk(String text, Span ignored) {
        for (Token token : Scanner.scan(text)) {
            if (token.offset() >= ignored.offset() && token.end() <= ignored.end()) {
                step(TokenKind.NAME, "");
            } else if (!token.kind().isHidden()) {
                step(token.kind(), Names.normalize(token.text(text)));
            }
        }
    }

    /** The open brackets, innermost first. */
    Deque<Bracket> open() {
        return open;
    }

    List<TermUse> terms() {
        return terms;
    }

    String lastWord() {
        return lastWord;
    }

    /** The quantified variables in scope, with their types. */
    Map<String, String> quantified() {
        Map<String, String> visible = new LinkedHashMap<>();
        open.forEach(bracket -> bracket.quantified().forEach(visible::putIfAbsent));
        return visible;
    }

    boolean isAfterComparison() {
        return previous == TokenKind.EQUAL || previous == TokenKind.UNEQUAL;
    }

    boolean expectsOperand() {
        return switch (previous) {
            case OPEN, OPEN_SET, COMMA, PLUS, NOT, AND, OR, IMPLIES, IFF -> true;
            default -> afterQuantifier;
        };
    }

    private void step(TokenKind kind, String spelling) {
        afterQuantifier = false;
        switch (kind) {
            case OPEN -> open.push(new Bracket(opened(), lastWord));
            case OPEN_SET -> open.push(new Bracket(Bracket.BracketContent.SET, ""));
            case CLOSE, CLOSE_SET -> close();
            case COMMA -> Optional.ofNullable(open.peek()).ifPresent(Bracket::nextItem);
            case STOP -> open.clear();
            case EQUAL, UNEQUAL -> term(previous == TokenKind.NAME ? lastWord : "", "", 0);
            case NAME -> word(spelling);
            default -> {}
        }
        previous = kind;
    }

    private Bracket.BracketContent opened() {
        if (open.isEmpty()) {
            return Bracket.BracketContent.STATEMENT;
        }
        return switch (previous) {
            case FORALL, EXISTS -> Bracket.BracketContent.QUANTIFIER;
            case NAME -> Bracket.BracketContent.ARGUMENTS;
            default -> Bracket.BracketContent.GROUP;
        };
    }

    private void close() {
        Bracket closed = open.poll();
        if (closed != null && closed.content() == Bracket.BracketContent.QUANTIFIER) {
            open.peek().quantified().put(closed.word(0), closed.word(1));
            afterQuantifier = true;
        }
    }

    private void word(String word) {
        lastWord = word;
        Bracket inner = open.peek();
        if (inner == null) {
            return;
        }
        inner.add(word);
        if (inner.content() == Bracket.BracketContent.ARGUMENTS) {
            term(word, inner.owner(), inner.index());
        } else if (isAfterComparison()) {
            term(word, "", 0);
        }
    }

    private void term(String name, String symbol, int position) {
        if (!name.isEmpty()
                && !open.isEmpty()
                && open.stream().noneMatch(each -> each.quantified().containsKey(name))) {
            terms.add(new TermUse(name, symbol, position, open.getLast().index()));
        }
    }
}
