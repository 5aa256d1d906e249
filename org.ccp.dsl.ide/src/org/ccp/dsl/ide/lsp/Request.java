package org.ccp.dsl.ide.lsp;

import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/**
 * What one request works with. A change to the document cancels the request, so its analysis is always of this
 * revision.
 */
record Request(OpenDocument document, Revision revision, Capabilities client, Cancellation cancellation) {
    Analysis analysis() {
        return document.checked(cancellation);
    }

    int offset(TextDocumentPositionParams params) {
        return revision.offset(params.getPosition());
    }
}
