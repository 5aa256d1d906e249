package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.navigation.FileUses;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.ccp.dsl.ide.navigation.References;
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
        Analysis analysis = request.analysis();
        return Mention.declaration(analysis, request.offset(params))
                .map(span -> request.files().location(request.revision(), analysis.sources(), span))
                .stream()
                .toList();
    }

    static List<Location> references(Request request, ReferenceParams params) {
        Analysis analysis = request.analysis();
        List<Location> found = new ArrayList<>();
        Mention.at(analysis, request.offset(params)).ifPresent(mention -> {
            for (FileUses file : new References(
                            analysis, mention.entity(), request.files().neighbourhood(), request.cancellation())
                    .files()) {
                file.spans().stream()
                        .map(request.revisionOf(file.path(), file.text())::location)
                        .forEach(found::add);
            }
            if (!params.getContext().isIncludeDeclaration()) {
                found.remove(request.files()
                        .location(
                                request.revision(),
                                analysis.sources(),
                                mention.entity().origin()));
            }
        });
        return found;
    }

    static List<DocumentHighlight> highlights(Request request, DocumentHighlightParams params) {
        return Occurrences.at(request.analysis(), request.offset(params)).stream()
                .map(span -> new DocumentHighlight(request.revision().range(span), DocumentHighlightKind.Text))
                .toList();
    }
}
