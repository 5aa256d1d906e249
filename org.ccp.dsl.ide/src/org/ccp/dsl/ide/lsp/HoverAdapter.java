package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.hover.Hover;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Mention;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Hovers as Markdown or plain text. In Markdown, what the user wrote is fenced or escaped, so it is never markup. */
final class HoverAdapter {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&~#!|$]");

    private HoverAdapter() {}

    static Optional<org.eclipse.lsp4j.Hover> hover(Request request, HoverParams params) {
        Analysis analysis = request.analysis();
        return Mention.at(analysis, request.offset(params))
                .map(mention -> new org.eclipse.lsp4j.Hover(
                        content(
                                new Hovers(analysis).of(mention.entity()),
                                request.client().markdownInHover()),
                        request.revision().range(mention.span())));
    }

    static MarkupContent content(Hover hover, boolean markdown) {
        List<String> blocks = new ArrayList<>();
        BiFunction<String, String, String> verbatim = (language, text) -> markdown ? fenced(language, text) : text;
        blocks.add(verbatim.apply("ccp", hover.noun() + " " + hover.signature()));
        if (!hover.comment().isEmpty()) {
            blocks.add(verbatim.apply("text", hover.comment()));
        }
        for (Hover.Section section : hover.sections()) {
            if (!section.heading().isEmpty()) {
                blocks.add(markdown ? MARKUP.matcher(section.heading()).replaceAll("\\\\$0") : section.heading());
            }
            if (!section.rows().isEmpty()) {
                blocks.add(verbatim.apply(
                        "ccp", section.rows().stream().map(HoverAdapter::line).collect(Collectors.joining("\n"))));
            }
        }
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", blocks));
    }

    private static String line(Hover.HoverRow row) {
        return row.label().isEmpty() ? row.code() : row.label() + ": " + row.code();
    }

    private static String fenced(String language, String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + text + "\n" + fence;
    }
}
