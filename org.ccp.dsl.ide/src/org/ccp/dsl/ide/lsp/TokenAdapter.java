package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.IncludedNames;
import org.ccp.dsl.ide.highlight.Role;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Highlighting as semantic tokens. It uses the protocol's standard types, which every theme colours. */
final class TokenAdapter {
    private TokenAdapter() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(Role.values()).map(TokenAdapter::type).toList(), List.of());
    }

    static SemanticTokens tokens(Request request) {
        Revision revision = request.revision();
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Highlight highlight : Highlighter.highlight(revision.text(), IncludedNames.of(request.analysis()))) {
            for (Span piece : byLine(revision, highlight.span())) {
                Position start = revision.position(piece.offset());
                int down = start.getLine() - previous.getLine();
                int across = start.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
                data.addAll(
                        List.of(down, across, piece.length(), highlight.role().ordinal(), 0));
                previous = start;
            }
        }
        return new SemanticTokens(data);
    }

    /** Splits a span at its line ends, since few clients accept a token that spans lines. */
    private static List<Span> byLine(Revision revision, Span span) {
        int first = revision.line(span.offset());
        int last = revision.line(span.end());
        List<Span> pieces = new ArrayList<>();
        for (int line = first; line <= last; line++) {
            int start = line == first ? span.offset() : revision.lineStart(line);
            int end = line == last ? span.end() : revision.lineEnd(line);
            if (end > start) {
                pieces.add(new Span(start, end - start));
            }
        }
        return pieces;
    }

    private static String type(Role role) {
        return switch (role) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case TYPE -> SemanticTokenTypes.Type;
            case OBJECT -> SemanticTokenTypes.EnumMember;
            case VARIABLE -> SemanticTokenTypes.Variable;
            case PRIMITIVE -> SemanticTokenTypes.Property;
            case COMPLEX -> SemanticTokenTypes.Macro;
            case STATIC -> SemanticTokenTypes.Interface;
            case ACTION -> SemanticTokenTypes.Function;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
