package org.ccp.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * What can be written at an offset, the likeliest first. It is worked out from tokens, since the statement that is
 * being typed seldom parses.
 *
 * @param typed the start of a word, up to the offset
 * @param capped whether there were more than {@link #MOST}, so that typing on may bring up others
 */
public record Completions(Span typed, List<Proposal> proposals, boolean capped) {
    public static final int MOST = 200;

    public static Completions at(Analysis analysis, int offset) {
        String text = analysis.text();
        Optional<Integer> pathStart = IncludePaths.start(analysis, offset);
        int start = pathStart.orElseGet(() -> Words.start(text, offset));
        String prefix = text.substring(start, offset);
        List<Proposal> found = (pathStart.isPresent()
                        ? IncludePaths.after(prefix, analysis)
                        : candidates(analysis, start, offset))
                .filter(proposal -> proposal.matches(prefix))
                .limit(MOST + 1L)
                .toList();
        // A pop-up that only repeats the word would take the next Enter for itself.
        boolean finished = found.size() == 1 && found.get(0).snippet().text().equals(prefix);
        return new Completions(
                new Span(start, offset - start),
                found.subList(0, finished ? 0 : Math.min(MOST, found.size())),
                found.size() > MOST);
    }

    private static Stream<Proposal> candidates(Analysis analysis, int start, int offset) {
        String text = analysis.text();
        Span statement = statementBefore(analysis, start);
        int from = statement.offset();
        if (text.length() > Limits.CHARACTERS || endsInComment(text.substring(from, start))) {
            return Stream.empty();
        }
        StatementWalk toCaret = new StatementWalk(text.substring(from, start), Span.NONE);
        if (toCaret.brackets().open().isEmpty()
                || !toCaret.expectsOperand() && startsAnew(analysis.lines(), from, start)) {
            return new Templates(analysis, start).all();
        }
        Span word = new Span(start - from, Words.end(text, offset) - start);
        StatementWalk whole = new StatementWalk(text.substring(from, Math.max(statement.end(), offset)), word);
        return toCaret.brackets()
                .slot()
                .map(slot -> new InsideStatement(analysis, slot, toCaret, whole, text.substring(start, offset)))
                .map(InsideStatement::proposals)
                .orElseGet(Stream::empty);
    }

    private static Span statementBefore(Analysis analysis, int offset) {
        Span found = Span.NONE;
        for (SourceStatement statement : analysis.model().getStatements()) {
            Span span = Sources.span(statement);
            if (span.offset() >= offset) {
                break;
            }
            found = span;
        }
        return found;
    }

    private static boolean endsInComment(String text) {
        List<Token> tokens = Scanner.scan(text);
        return tokens.stream().anyMatch(token -> token.kind() == TokenKind.OPEN_COMMENT)
                || !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == TokenKind.SL_COMMENT;
    }

    /** Whether the layout says that the statement before was left unfinished. */
    private static boolean startsAnew(LineIndex lines, int statement, int word) {
        return lines.line(word) > lines.line(statement) && lines.column(word) <= lines.column(statement);
    }
}
