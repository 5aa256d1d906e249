package org.ccp.dsl.ide.lsp;

import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.navigation.FileUses;
import org.eclipse.lsp4j.TextDocumentPositionParams;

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
    Revision revisionOf(FileUses file) {
        return file.isOwn() ? revision : files.revision(file.path().orElseThrow(), file.text());
    }
}
