package org.ccp.dsl.ide.completion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.Bracket;
import org.ccp.dsl.syntax.Bracket.BracketContent;
import org.ccp.dsl.syntax.BracketWalker;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Collects the variables and objects in the tokens of a statement, however unfinished it is. */
final class StatementWalk {
    private final BracketWalker brackets = new BracketWalker();
    private final List<TermUse> terms = new ArrayList<>();

    /** For each bracket, the first word of each of its items. */
    private final Map<Bracket, Map<Integer, String>> firstWords = new HashMap<>();

    /** For each bracket, the variables whose quantifiers reach to the end of its present item, with their types. */
    private final Map<Bracket, Map<String, String>> binders = new HashMap<>();

    private boolean afterQuantifier;

    /**
     * A word in the place of an object or a variable, which no quantifier binds.
     *
     * @param symbol whose argument it is; empty in a comparison
     * @param item the argument of the statement that it is in
     */
    record TermUse(String name, String symbol, int position, int item) {}

    /** Walks a text, leaving out the word in a range. */
    StatementWalk(String text, Span ignored) {
        for (Token token : Scanner.scan(text)) {
            if (token.offset() >= ignored.offset() && token.end() <= ignored.end()) {
                step(new Token(TokenKind.NAME, token.offset(), token.end()), "");
            } else if (!token.kind().isHidden()) {
                step(token, Names.normalize(token.text(text)));
            }
        }
    }

    /** Where the walk has ended. */
    BracketWalker brackets() {
        return brackets;
    }

    List<TermUse> terms() {
        return terms;
    }

    /** Empty if the item has no word. */
    String firstWord(Bracket bracket, int item) {
        return firstWords.getOrDefault(bracket, Map.of()).getOrDefault(item, "");
    }

    /** The quantified variables in scope, with their types. */
    Map<String, String> quantified() {
        Map<String, String> visible = new LinkedHashMap<>();
        brackets.open()
                .forEach(bracket -> binders.getOrDefault(bracket, Map.of()).forEach(visible::putIfAbsent));
        return visible;
    }

    boolean isAfterComparison() {
        return brackets.previous().compares();
    }

    /** Whether the last token is a sign of arithmetic or an order. In a {@code Domain}, a plus joins types instead. */
    boolean expectsNumber() {
        return brackets.previous() == TokenKind.ORDER
                || brackets.previous().computes() && !brackets.slot().equals(Optional.of(Slot.UNION));
    }

    boolean expectsOperand() {
        return switch (brackets.previous()) {
            case OPEN, OPEN_SET, COMMA, PLUS, MINUS, TIMES, NOT, AND, OR, IMPLIES, IFF -> true;
            default -> afterQuantifier;
        };
    }

    private void step(Token token, String spelling) {
        switch (token.kind()) {
            case COMMA -> brackets.innermost().ifPresent(binders::remove);
            case STOP -> brackets.startAnew();
            case EQUAL, UNEQUAL, ORDER, PLUS, MINUS, TIMES -> term(
                    brackets.previous() == TokenKind.NAME ? brackets.lastWord() : "", "", 0);
            case NAME -> brackets.innermost().ifPresent(inner -> word(spelling, inner));
            default -> {}
        }
        Optional<Bracket> binder =
                brackets.step(token, spelling).filter(closed -> closed.content() == BracketContent.QUANTIFIER);
        afterQuantifier = binder.isPresent();
        binder.ifPresent(
                closed -> binders.computeIfAbsent(brackets.innermost().orElseThrow(), key -> new LinkedHashMap<>())
                        .put(firstWord(closed, 0), firstWord(closed, 1)));
    }

    private void word(String word, Bracket inner) {
        firstWords.computeIfAbsent(inner, key -> new HashMap<>()).putIfAbsent(inner.index(), word);
        if (inner.content() == BracketContent.ARGUMENTS) {
            term(word, inner.owner(), inner.index());
        } else if (isAfterComparison() || expectsNumber()) {
            term(word, "", 0);
        }
    }

    private void term(String name, String symbol, int position) {
        if (!name.isEmpty() && !quantified().containsKey(name)) {
            brackets.outermost()
                    .ifPresent(statement -> terms.add(new TermUse(name, symbol, position, statement.index())));
        }
    }
}
