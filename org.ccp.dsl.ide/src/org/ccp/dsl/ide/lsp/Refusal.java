package org.ccp.dsl.ide.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A well-formed request cannot be met. The client shows the reason to the user. */
final class Refusal extends ResponseErrorException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
