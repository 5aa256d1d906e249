package org.ccp.dsl.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.syntax.IncludedText;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Finds the comment on a statement: the one that ends its line, or else those directly above it. */
final class Comments {
    private Comments() {}

    static String on(SourceStatement statement) {
        List<SourceStatement> all = IncludedText.ownModel(statement).getStatements();
        SourceFile file = FileSet.of(statement).fileOf(statement);
        int index = all.indexOf(statement);
        Span own = file.local(Sources.span(statement));
        String text = file.text();
        int next = index + 1 < all.size()
                ? file.local(Sources.span(all.get(index + 1))).offset()
                : text.length();
        int previous = index > 0 ? file.local(Sources.span(all.get(index - 1))).end() : 0;
        String trailing = trailing(text.substring(own.end(), next));
        return Brief.text(trailing.isEmpty() ? leading(text.substring(previous, own.offset()), index == 0) : trailing);
    }

    private static String trailing(String gap) {
        for (Token token : Scanner.scan(gap)) {
            if (isComment(token)) {
                return content(token, gap);
            }
            if (lineEnds(token.text(gap)) > 0) {
                break;
            }
        }
        return "";
    }

    private static String leading(String gap, boolean startsFile) {
        List<String> comments = new ArrayList<>();
        boolean pastPreviousLine = startsFile;
        for (Token token : Scanner.scan(gap)) {
            if (!isComment(token)) {
                long ends = lineEnds(token.text(gap));
                pastPreviousLine |= ends > 0;
                if (ends > 1) {
                    comments.clear();
                }
            } else if (pastPreviousLine) {
                comments.add(content(token, gap));
            }
        }
        return String.join("\n", comments).strip();
    }

    private static boolean isComment(Token token) {
        return token.kind() == TokenKind.SL_COMMENT || token.kind() == TokenKind.ML_COMMENT;
    }

    private static long lineEnds(String text) {
        return (text + " ").lines().count() - 1;
    }

    private static String content(Token comment, String gap) {
        String text = comment.text(gap);
        if (comment.kind() == TokenKind.SL_COMMENT) {
            return text.replaceFirst("^(%+|/+)", "").strip();
        }
        return text.substring(2, text.length() - 2)
                .lines()
                .map(line -> line.strip().replaceFirst("^\\*+( |$)", ""))
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
