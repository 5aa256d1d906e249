package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.ide.outline.Folding;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline and the folds in the protocol's terms. */
final class StructureAdapter {
    private StructureAdapter() {}

    static List<FoldingRange> folds(Request request) {
        Revision revision = request.revision();
        return Folding.regions(request.analysis()).stream()
                .map(span -> new FoldingRange(revision.line(span.offset()), revision.line(span.end() - 1)))
                .toList();
    }

    static List<Either<SymbolInformation, DocumentSymbol>> symbols(Request request) {
        List<OutlineNode> nodes = Outline.of(request.analysis())
                .nodes()
                .sorted(Comparator.comparingInt(node -> node.span().offset()))
                .toList();
        Revision revision = request.revision();
        return request.client().nestedSymbols()
                ? nested(revision, nodes).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : nodes.stream()
                        .map(node -> flat(revision, node))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    /**
     * Nests the symbols. The protocol requires a symbol's range to contain its children, so only statements that
     * directly follow their symbol go under it.
     */
    private static List<DocumentSymbol> nested(Revision revision, List<OutlineNode> nodes) {
        List<DocumentSymbol> roots = new ArrayList<>();
        Set<OutlineNode> children = Set.of();
        for (OutlineNode node : nodes) {
            DocumentSymbol symbol = new DocumentSymbol(
                    name(node),
                    kind(node.kind()),
                    revision.range(node.span()),
                    revision.range(node.focus()),
                    node.detail(),
                    new ArrayList<>());
            if (children.contains(node)) {
                DocumentSymbol parent = roots.get(roots.size() - 1);
                parent.getChildren().add(symbol);
                parent.getRange().setEnd(symbol.getRange().getEnd());
            } else {
                roots.add(symbol);
                children = Set.copyOf(node.children());
            }
        }
        return roots;
    }

    @SuppressWarnings("deprecation") // SymbolInformation is deprecated, but some clients accept nothing else.
    private static SymbolInformation flat(Revision revision, OutlineNode node) {
        return new SymbolInformation(name(node), kind(node.kind()), revision.location(node.span()));
    }

    /** The protocol forbids a blank name. */
    private static String name(OutlineNode node) {
        return node.label().isBlank() ? "?" : node.label();
    }

    private static SymbolKind kind(OutlineNode.StatementKind kind) {
        return switch (kind) {
            case TYPE -> SymbolKind.Enum;
            case PRIMITIVE -> SymbolKind.Field;
            case COMPLEX -> SymbolKind.Property;
            case STATIC -> SymbolKind.Constant;
            case ACTION -> SymbolKind.Function;
            case DEFINITION, PRECONDITION, AXIOM -> SymbolKind.Boolean;
            case EFFECT, RULE -> SymbolKind.Event;
            case COST -> SymbolKind.Number;
            case FACTS -> SymbolKind.Array;
            case INCLUDE -> SymbolKind.File;
            case PROBLEM -> SymbolKind.Struct;
            case MALFORMED -> SymbolKind.Null;
        };
    }
}
