package org.ccp.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.source.ForeignText;

/**
 * A text as the parser gets it. Each statement that is malformed or too deep is one {@link TokenKind#UNPARSED} token
 * with one fault, so the parser neither recovers from errors nor overflows the stack.
 */
public final class ParserInput {
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, SyntaxFault> faults = new HashMap<>();
    private final List<Token> scanned;
    private LineIndex lines;

    public ParserInput(String text) {
        this.text = text;
        Optional<SyntaxFault> refusal = faultOfWhole(text);
        if (refusal.isPresent()) {
            scanned = List.of();
            fold(0, text.length(), refusal.get());
            return;
        }
        scanned = Scanner.scan(text);
        int next = cursor(0, scanned.size()).index();
        tokens.addAll(scanned.subList(0, next));
        while (next < scanned.size()) {
            next = statement(next);
        }
    }

    private static Optional<SyntaxFault> faultOfWhole(String text) {
        if (text.length() > Limits.CHARACTERS) {
            String message =
                    "the text has more than " + Limits.format(Limits.CHARACTERS) + " characters, which is the limit";
            return Optional.of(new SyntaxFault(Code.LIMIT, message, Span.NONE, Detail.NONE));
        }
        return ForeignText.identify(text)
                .map(kind -> new SyntaxFault(Code.SYNTAX, "the text is " + kind, Span.NONE, Detail.NONE));
    }

    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    /** The fault of the unparsed token that starts at the offset. */
    public SyntaxFault faultAt(int offset) {
        return faults.get(offset);
    }

    private Cursor cursor(int start, int limit) {
        return new Cursor(text, scanned, start, limit);
    }

    /** Reads the statement at a token, and returns where the next one starts. */
    private int statement(int start) {
        Cursor cursor = cursor(start, scanned.size());
        try {
            new StatementReader(cursor).read();
            tokens.addAll(scanned.subList(start, cursor.index()));
            return cursor.index();
        } catch (SyntaxFault.Raised raised) {
            return recover(start, cursor.index(), raised.fault());
        }
    }

    private int recover(int start, int failure, SyntaxFault fault) {
        int next = nextStatement(start, failure);
        int end = next;
        while (scanned.get(end - 1).kind().isHidden()) {
            end--;
        }
        SyntaxFault ownFault = next <= failure ? faultBefore(start, next, fault) : fault;
        fold(scanned.get(start).offset(), scanned.get(end - 1).end(), ownFault);
        tokens.addAll(scanned.subList(end, next));
        return next;
    }

    /** An unfinished statement runs into the next one, but its fault lies where it stops. */
    private SyntaxFault faultBefore(int start, int limit, SyntaxFault otherwise) {
        try {
            new StatementReader(cursor(start, limit)).read();
            return otherwise;
        } catch (SyntaxFault.Raised raised) {
            return raised.fault();
        }
    }

    private void fold(int offset, int end, SyntaxFault fault) {
        tokens.add(new Token(TokenKind.UNPARSED, offset, end));
        faults.put(offset, fault);
    }

    /** Keywords are also names, so one starts a statement only where brackets, a full stop or the layout say so. */
    private int nextStatement(int start, int failure) {
        Cursor cursor = cursor(start, scanned.size());
        int depth = 0;
        do {
            depth += cursor.at(TokenKind.OPEN) ? 1 : 0;
            depth -= cursor.at(TokenKind.CLOSE) ? 1 : 0;
            cursor.advance();
        } while (!cursor.at(TokenKind.END)
                && !(atKeyword(cursor) && (depth <= 0 || isSetApart(cursor, start, failure))));
        return cursor.index();
    }

    private static boolean atKeyword(Cursor cursor) {
        return cursor.isFollowedBy(TokenKind.OPEN) && Keyword.of(cursor.word()).isPresent();
    }

    private boolean isSetApart(Cursor cursor, int start, int failure) {
        return cursor.previous().kind() == TokenKind.STOP
                || cursor.index() == failure
                || cursor.startsLine() && column(cursor.token()) <= column(scanned.get(start));
    }

    private int column(Token token) {
        if (lines == null) {
            lines = new LineIndex(text);
        }
        return token.offset() - lines.lineStart(lines.line(token.offset()));
    }
}
