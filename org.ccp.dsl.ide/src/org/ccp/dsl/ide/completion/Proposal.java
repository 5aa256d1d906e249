package org.ccp.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.hover.Hover;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Entity;
import org.ccp.dsl.syntax.Names;

/**
 * One way to go on.
 *
 * @param name what typed text is matched against
 * @param detail a few words to show after the label
 * @param subject what a hover can say more about
 */
public record Proposal(Sort sort, String name, String label, String detail, Snippet snippet, Optional<Entity> subject) {
    private static final Pattern REST_OF_PATH = Pattern.compile("[^\"\\r\\n]*(?=\")");

    /** What is proposed. */
    public enum Sort {
        TEMPLATE,
        KEYWORD,
        TYPE,
        PRIMITIVE,
        COMPLEX,
        STATIC,
        ACTION,
        OBJECT,
        VARIABLE,
        FILE
    }

    /** A range of the text, and the snippet that takes its place. */
    public record SnippetInsertion(Span replaced, Snippet snippet) {}

    static Proposal word(Sort sort, String name, String detail) {
        return new Proposal(sort, name, name, detail, Snippet.of(name), Optional.empty());
    }

    /** What there is to say about a symbol beyond its label, or the text of a template. */
    public Optional<Hover> describe(Hovers hovers) {
        if (sort != Sort.TEMPLATE) {
            return subject.map(hovers::of)
                    .filter(hover ->
                            !hover.comment().isEmpty() || !hover.sections().isEmpty());
        }
        Hover.Section text = new Hover.Section("", List.of(new Hover.HoverRow("", snippet.text())));
        return Optional.of(new Hover(detail, name, "", List.of(text)));
    }

    public boolean matches(String typed) {
        return startsWith(name, typed);
    }

    static boolean startsWith(String name, String typed) {
        String prefix = Names.normalize(typed);
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    /**
     * Replaces what was typed or selected, and the rest of its word. Where arguments follow already, only the name is
     * inserted.
     */
    public SnippetInsertion insertion(String text, Span typed) {
        int end = typed.end();
        if (sort == Sort.FILE) {
            Matcher rest = REST_OF_PATH.matcher(text).region(end, text.length());
            end = rest.lookingAt() ? rest.end() : end;
        } else if (typed.length() > 0 && end < text.length() && Names.isNamePart(text.codePointAt(end))) {
            end = Words.end(text, end);
        }
        Span replaced = new Span(typed.offset(), end - typed.offset());
        boolean hasArguments = replaced.length() > 0 && text.startsWith("(", end);
        return new SnippetInsertion(replaced, hasArguments ? Snippet.of(name) : snippet);
    }
}
