package org.ccp.dsl.ide.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A request cannot be met. The client may show the reason to the user. */
final class Refusal extends ResponseErrorException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        this(ResponseErrorCode.RequestFailed, reason);
    }

    Refusal(ResponseErrorCode code, String reason) {
        super(new ResponseError(code, reason, null));
    }
}
