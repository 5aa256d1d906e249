package org.ccp.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * What one request works with. A change to the document cancels the request, so its analysis is always of this
 * revision.
 */
record Request(
        OpenDocument document, Revision revision, ClientFiles files, Capabilities client, Cancellation cancellation) {
    Analysis analysis() {
        return document.checked(cancellation);
    }

    int offset(TextDocumentPositionParams params) {
        return revision.offset(params.getPosition());
    }

    /** The text that the places in a file refer to. */
    Revision revisionOf(Optional<Path> file, String text) {
        return file.map(TextOrigin::identity).equals(document.identity())
                ? revision
                : files.revision(file.orElseThrow(), text);
    }

    WorkspaceEdit workspaceEdit(List<FileEdits> changed) {
        Map<Revision, List<TextEdit>> edits = new LinkedHashMap<>();
        changed.forEach(file -> edits.put(revisionOf(file.path(), file.text()), file.edits()));
        return Revision.workspaceEdit(edits, client);
    }
}
