package org.ccp.dsl.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;

/** Definitions and occurrences in the protocol's terms. */
final class NavigationAdapter {
    private NavigationAdapter() {}

    static List<Location> definition(Request request, DefinitionParams params) {
        return Mention.declaration(request.analysis(), request.offset(params))
                .map(request.revision()::location)
                .stream()
                .toList();
    }

    static List<Location> references(Request request, ReferenceParams params) {
        Analysis analysis = request.analysis();
        int offset = request.offset(params);
        Optional<Span> omitted =
                params.getContext().isIncludeDeclaration() ? Optional.empty() : Mention.declaration(analysis, offset);
        return Occurrences.at(analysis, offset).stream()
                .filter(span -> !omitted.equals(Optional.of(span)))
                .map(request.revision()::location)
                .toList();
    }

    static List<DocumentHighlight> highlights(Request request, DocumentHighlightParams params) {
        return Occurrences.at(request.analysis(), request.offset(params)).stream()
                .map(span -> new DocumentHighlight(request.revision().range(span), DocumentHighlightKind.Text))
                .toList();
    }
}
