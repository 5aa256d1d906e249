package org.ccp.dsl.ide.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.UnparsedStatement;
import org.ccp.dsl.ide.edit.FileStyle;
import org.ccp.dsl.ide.edit.Indentation;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.StatementArgument;

/** Templates for whole statements, in the file's own keyword case, terminator and line ends. */
final class Templates {
    private static final String HEAD = "${1:name}(${2:x})";

    private final FileStyle style;
    private final String terminator;
    private final String newLine;
    private final String type;

    Templates(Analysis analysis, int offset) {
        String text = analysis.text();
        List<Span> written = analysis.model().getStatements().stream()
                .filter(statement -> !(statement instanceof UnparsedStatement))
                .map(Sources::span)
                .toList();
        style = new FileStyle(text);
        terminator = Stream.of(".", ";", ",")
                .filter(mark -> most(written, span -> text.startsWith(mark, span.end())))
                .findFirst()
                .orElse(written.isEmpty() ? "." : "");
        String line = analysis.lines().lineText(analysis.lines().line(offset));
        newLine = style.lineEnd() + Indentation.of(line);
        type = analysis.resolver().declarations().namesFor(Place.TYPE).stream()
                .findFirst()
                .orElse("type");
    }

    Stream<Proposal> all() {
        return Arrays.stream(Keyword.values())
                .flatMap(keyword -> Stream.concat(whole(keyword), Stream.of(single(keyword))));
    }

    private static boolean most(List<Span> statements, Predicate<Span> test) {
        return statements.stream().filter(test).count() * 2 > statements.size();
    }

    private Proposal single(Keyword keyword) {
        String label =
                style.keyword(keyword) + keyword.form().substring(keyword.word().length());
        return proposal(keyword, label, keyword.purpose(), statement(keyword));
    }

    /** A declaration with the statements that it cannot do without. */
    private Stream<Proposal> whole(Keyword keyword) {
        if (keyword == Keyword.ACTION) {
            String pattern = String.join(
                    newLine,
                    statement(keyword),
                    statement(Keyword.PRECOND, HEAD + ", ${4:true}"),
                    statement(Keyword.EFFECT, HEAD + ", ${5:true}, ${6:literal}"));
            String label = String.join(
                    ", ", style.keyword(keyword), style.keyword(Keyword.PRECOND), style.keyword(Keyword.EFFECT));
            return Stream.of(proposal(keyword, label, "a whole action", pattern));
        }
        if (keyword == Keyword.COMPLEX) {
            String pattern = statement(keyword) + newLine + statement(Keyword.DEFINED, HEAD + ", ${4:formula}");
            String label = style.keyword(keyword) + ", " + style.keyword(Keyword.DEFINED);
            return Stream.of(proposal(keyword, label, "a complex fluent with its definition", pattern));
        }
        return Stream.empty();
    }

    private Proposal proposal(Keyword keyword, String label, String detail, String pattern) {
        return new Proposal(
                Proposal.Sort.TEMPLATE, style.keyword(keyword), label, detail, Snippet.of(pattern), Optional.empty());
    }

    private String statement(Keyword keyword) {
        List<String> arguments = new ArrayList<>();
        for (StatementArgument argument : keyword.arguments()) {
            arguments.add(
                    switch (argument.slot()) {
                        case NEW_SYMBOL -> HEAD;
                        case SIGNATURE -> Snippet.placeholder(3, type) + "(${2:x})";
                        default -> argument.slot()
                                .form()
                                .enclose(Snippet.placeholder(arguments.size() + 1, argument.placeholder()));
                    });
        }
        return statement(keyword, String.join(", ", arguments));
    }

    private String statement(Keyword keyword, String arguments) {
        return style.keyword(keyword) + "(" + arguments + ")" + terminator;
    }
}
