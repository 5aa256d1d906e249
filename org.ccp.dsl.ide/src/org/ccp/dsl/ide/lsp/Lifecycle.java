package org.ccp.dsl.ide.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Filters the client's messages. A message reaches the server only if the server supports its method, and only
 * between {@code initialize} and {@code shutdown}.
 */
final class Lifecycle implements Endpoint {
    private static final Set<String> REQUESTS = Set.of(
            "completionItem/resolve",
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "workspace/executeCommand");
    private static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "workspace/didChangeWatchedFiles",
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didClose");

    private final Endpoint server;
    private final CompletableFuture<Void> exited = new CompletableFuture<>();
    private boolean initialized;
    private boolean shutDown;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    boolean isShutDown() {
        return shutDown;
    }

    CompletableFuture<Void> exited() {
        return exited;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        if (shutDown) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if ("initialize".equals(method)) {
            return initialize(method, parameter);
        }
        if (!initialized) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "The first request must be 'initialize'.");
        }
        if ("shutdown".equals(method)) {
            shutDown = true;
            return CompletableFuture.completedFuture(null);
        }
        if (!REQUESTS.contains(method)) {
            return refuse(ResponseErrorCode.MethodNotFound, "CCP does not serve '" + method + "'.");
        }
        return parameter == null ? lacksParameters(method) : server.request(method, parameter);
    }

    @Override
    public void notify(String method, Object parameter) {
        if ("exit".equals(method)) {
            exited.complete(null);
        } else if (initialized && !shutDown && NOTIFICATIONS.contains(method)) {
            server.notify(method, parameter);
        }
    }

    private CompletableFuture<?> initialize(String method, Object parameter) {
        if (initialized) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        if (parameter == null) {
            return lacksParameters(method);
        }
        initialized = true;
        return server.request(method, parameter);
    }

    private static CompletableFuture<?> lacksParameters(String method) {
        return refuse(ResponseErrorCode.InvalidParams, "'" + method + "' needs parameters.");
    }

    private static CompletableFuture<?> refuse(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(new Refusal(code, reason));
    }
}
