package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.edit.FileStyle;
import org.ccp.dsl.ide.edit.Indentation;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What a fix works on: an analysed text, with helpers that make edits to its statements. */
final class FixContext {
    private static final Pattern TERMINATOR = Pattern.compile("\\h*([.,;]?)");
    private static final Pattern REST_OF_LINE =
            Pattern.compile("\\h*((" + String.join("|", Scanner.LINE_COMMENT_SIGNS) + ")[^\\r\\n]*)?(?=[\\r\\n]|\\z)");
    private static final Pattern BLANK_REST = Pattern.compile("\\h*(\\r\\n|[\\r\\n]|\\z)");

    private final Analysis analysis;
    private final FileStyle style;

    private final Cancellation cancellation;

    FixContext(Analysis analysis, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.analysis = analysis;
        this.style = new FileStyle(analysis.text());
    }

    Analysis analysis() {
        return analysis;
    }

    Cancellation cancellation() {
        return cancellation;
    }

    Resolver resolver() {
        return analysis.resolver();
    }

    FileStyle style() {
        return style;
    }

    static SourceStatement statementOf(EObject node) {
        return EcoreUtil2.getContainerOfType(node, SourceStatement.class);
    }

    static TextEdit replace(EObject node, String text) {
        return new TextEdit(Sources.span(node), text);
    }

    static TextEdit before(EObject node, String text) {
        return TextEdit.insert(Sources.span(node).offset(), text);
    }

    static TextEdit after(EObject node, String text) {
        return TextEdit.insert(Sources.span(node).end(), text);
    }

    /** The text of a node after applying the edits, which must all lie within the node. */
    String text(EObject node, List<TextEdit> edits) {
        Span span = Sources.span(node);
        List<TextEdit> shifted = new ArrayList<>();
        for (TextEdit edit : edits) {
            Span inner =
                    new Span(edit.span().offset() - span.offset(), edit.span().length());
            shifted.add(new TextEdit(inner, edit.replacement()));
        }
        return TextEdit.apply(analysis.sources().text(span), shifted);
    }

    /**
     * Adds statements on lines of their own, below the anchor and any comment that ends its line. They get the anchor's
     * indent and terminator.
     */
    TextEdit addAfter(SourceStatement anchor, List<String> statements) {
        if (isIncluded(anchor)) {
            return before(anchor, "");
        }
        Matcher terminator = terminator(anchor);
        Matcher rest = matcher(REST_OF_LINE, terminator.end());
        StringBuilder added = new StringBuilder();
        for (String statement : statements) {
            added.append(style.lineEnd())
                    .append(indent(anchor))
                    .append(statement)
                    .append(terminator.group(1));
        }
        int afterTerminator = terminator.group(1).isEmpty() ? terminator.start() : terminator.end();
        return TextEdit.insert(rest.lookingAt() ? rest.end() : afterTerminator, added.toString());
    }

    /** Adds statements just before another. */
    TextEdit addBefore(SourceStatement anchor, List<String> statements) {
        if (isIncluded(anchor)) {
            return before(anchor, "");
        }
        String ending = terminator(anchor).group(1) + style.lineEnd() + indent(anchor);
        return before(anchor, String.join(ending, statements) + ending);
    }

    /** Removes a statement, and its line if nothing else is on it. Comments stay. */
    TextEdit remove(SourceStatement statement) {
        if (isIncluded(statement)) {
            return before(statement, "");
        }
        int start = Sources.span(statement).offset();
        int end = terminator(statement).end();
        int lineStart = analysis.lines().lineStart(analysis.lines().line(start));
        Matcher blank = matcher(BLANK_REST, end);
        if (lineStart + indent(statement).length() == start && blank.lookingAt()) {
            return TextEdit.delete(lineStart, blank.end());
        }
        while (analysis.text().startsWith(" ", end)) {
            end++;
        }
        return TextEdit.delete(start, end);
    }

    /** A variable name that is no object, and that neither the statements nor {@code taken} use. */
    String freshVariable(Set<String> taken, EObject... statements) {
        Set<String> used = new HashSet<>(taken);
        for (EObject statement : statements) {
            for (Argument argument : resolver().scope(statement).meanings().keySet()) {
                used.add(argument.getName());
            }
        }
        return Stream.concat(
                        Stream.of("x", "y", "z", "u", "v", "w"),
                        Stream.iterate(1, number -> number + 1).map(number -> "x" + number))
                .filter(name ->
                        !used.contains(name) && resolver().types().listing(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** A fix that touches an included file is never offered, so an edit there need only lie in that file. */
    private static boolean isIncluded(SourceStatement statement) {
        return SourceMap.isIncluded(Sources.span(statement));
    }

    private String indent(SourceStatement statement) {
        String line = analysis.lines()
                .lineText(analysis.lines().line(Sources.span(statement).offset()));
        return Indentation.of(line);
    }

    private Matcher terminator(SourceStatement statement) {
        Matcher terminator = matcher(TERMINATOR, Sources.span(statement).end());
        terminator.lookingAt();
        return terminator;
    }

    private Matcher matcher(Pattern pattern, int offset) {
        return pattern.matcher(analysis.text()).region(offset, analysis.text().length());
    }
}
