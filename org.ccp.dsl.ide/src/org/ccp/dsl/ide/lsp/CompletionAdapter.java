package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.completion.Proposal;
import org.ccp.dsl.ide.completion.Snippet;
import org.ccp.dsl.ide.hover.Hovers;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion in the protocol's terms. A proposal is described only when the client resolves it. */
final class CompletionAdapter {
    private static final Pattern SNIPPET_SYNTAX = Pattern.compile("[\\\\$}]");

    private volatile Map<String, Supplier<Optional<MarkupContent>>> latestDescriptions = Map.of();

    CompletionList complete(Request request, CompletionParams params) {
        Analysis analysis = request.analysis();
        Completions completions = Completions.at(analysis, request.offset(params));
        Hovers hovers = new Hovers(analysis);
        List<CompletionItem> items = new ArrayList<>();
        Map<String, Supplier<Optional<MarkupContent>>> descriptions = new ConcurrentHashMap<>();
        for (Proposal proposal : completions.proposals()) {
            CompletionItem item = item(request, proposal, completions.typed());
            // Clients compare these as text, so all have the same number of digits.
            item.setSortText(Integer.toString(Completions.MOST * 10 + items.size()));
            items.add(item);
            descriptions.put(key(item), () -> proposal.describe(hovers)
                    .map(hover -> HoverAdapter.content(hover, request.client().markdownInCompletion())));
        }
        latestDescriptions = descriptions;
        return new CompletionList(completions.capped(), items);
    }

    CompletionItem resolve(CompletionItem item) {
        latestDescriptions.getOrDefault(key(item), Optional::empty).get().ifPresent(item::setDocumentation);
        return item;
    }

    private static String key(CompletionItem item) {
        return item.getSortText() + item.getLabel();
    }

    private static CompletionItem item(Request request, Proposal proposal, Span typed) {
        Proposal.SnippetInsertion insertion =
                proposal.insertion(request.revision().text(), typed);
        Snippet snippet = insertion.snippet();
        boolean marked = request.client().snippets() && !snippet.groups().isEmpty();
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(kind(proposal.sort()));
        item.setDetail(proposal.detail());
        item.setFilterText(proposal.name());
        item.setInsertTextFormat(marked ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new org.eclipse.lsp4j.TextEdit(
                request.revision().range(insertion.replaced()), marked ? withTabStops(snippet) : snippet.text())));
        return item;
    }

    static String withTabStops(Snippet snippet) {
        List<Map.Entry<Span, Integer>> stops = new ArrayList<>();
        for (int group = 0; group < snippet.groups().size(); group++) {
            for (Span span : snippet.groups().get(group)) {
                stops.add(Map.entry(span, group + 1));
            }
        }
        stops.sort(Comparator.comparingInt(stop -> stop.getKey().offset()));
        String text = snippet.text();
        StringBuilder marked = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Span, Integer> stop : stops) {
            Span span = stop.getKey();
            marked.append(escape(text.substring(copied, span.offset())))
                    .append("${" + stop.getValue() + ":" + escape(text.substring(span.offset(), span.end())) + "}");
            copied = span.end();
        }
        return marked.append(escape(text.substring(copied))).toString();
    }

    private static String escape(String text) {
        return SNIPPET_SYNTAX.matcher(text).replaceAll("\\\\$0");
    }

    private static CompletionItemKind kind(Proposal.Sort sort) {
        return switch (sort) {
            case TEMPLATE -> CompletionItemKind.Snippet;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TYPE -> CompletionItemKind.Enum;
            case PRIMITIVE -> CompletionItemKind.Field;
            case COMPLEX -> CompletionItemKind.Property;
            case STATIC -> CompletionItemKind.Constant;
            case ACTION -> CompletionItemKind.Function;
            case OBJECT -> CompletionItemKind.EnumMember;
            case FILE -> CompletionItemKind.File;
            case VARIABLE -> CompletionItemKind.Variable;
        };
    }
}
