package org.ccp.dsl.ide.lsp;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.control.Workers;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;

/**
 * The language server. Xtext's base class schedules and cancels the requests, and this class hands each one to an
 * adapter. Xtext's workspace is never started: each open text has its own live analysis, which reads what it
 * includes.
 */
final class CcpLanguageServer extends LanguageServerImpl {
    private final ClientFiles files = new ClientFiles();
    private final CompletionAdapter completion = new CompletionAdapter();
    private final Duration budget;
    private Capabilities capabilities;

    CcpLanguageServer(Duration budget) {
        this.budget = budget;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        capabilities =
                new Capabilities(Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
        files.setFolders(foldersOf(params));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities.offer(), new ServerInfo("ccp")));
    }

    /** Older clients send only the root, which the protocol has deprecated. */
    @SuppressWarnings("deprecation")
    private static List<String> foldersOf(InitializeParams params) {
        return params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri()).toList()
                : params.getWorkspaceFolders().stream()
                        .map(WorkspaceFolder::getUri)
                        .toList();
    }

    @Override
    public void initialized(InitializedParams params) {
        if (capabilities.watchesFiles()) {
            FileSystemWatcher domains = new FileSystemWatcher(Either.forLeft("**/*" + TextOrigin.EXTENSION));
            getLanguageClient()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "ccp.files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(List.of(domains))))));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> ClientFiles.pathOf(change.getUri())
                .map(TextOrigin::identity)
                .ifPresent(files::changed));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        files.open(new OpenDocument(
                new Revision(item.getUri(), item.getVersion(), item.getText()), getLanguageClient(), files, budget));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        files.document(params.getTextDocument().getUri()).ifPresent(document -> {
            int version = Objects.requireNonNullElse(
                    params.getTextDocument().getVersion(), document.revision().version());
            document.change(version, params.getContentChanges());
            document.identity().ifPresent(files::changed);
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        files.close(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        // Allow twice the budget, since the request may first have to wait for the analysis, which has a budget of its
        // own.
        return read(params.getTextDocument(), budget.multipliedBy(2), request -> Stream.concat(
                        EditAdapter.fixes(request, params).stream(), SuggestionCommands.offer(request, params).stream())
                .toList());
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        if (SuggestionCommands.ALL.stream().anyMatch(command -> command.equals(params.getCommand()))) {
            return read(SuggestionCommands.documentOf(params), budget.multipliedBy(2), request -> {
                SuggestionCommands.run(params.getCommand(), request, getLanguageClient());
                return null;
            });
        }
        return getRequestManager()
                .runRead(cancelled ->
                        FixCommand.edit(params, uri -> files.document(uri).map(OpenDocument::revision), capabilities))
                .thenCompose(getLanguageClient()::applyEdit)
                .thenApply(answer -> null);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return read(params.getTextDocument(), request -> Either.forRight(completion.complete(request, params)));
    }

    @Override
    public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
        return getRequestManager().runRead(cancelled -> Workers.call(() -> completion.resolve(item)));
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return read(params.getTextDocument(), request -> HoverAdapter.hover(request, params)
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return read(params.getTextDocument(), request -> Either.forLeft(NavigationAdapter.definition(request, params)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return read(params.getTextDocument(), request -> NavigationAdapter.references(request, params));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return read(params.getTextDocument(), request -> NavigationAdapter.highlights(request, params));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return read(params.getTextDocument(), request -> Either3.forSecond(EditAdapter.prepareRename(request, params)));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return read(params.getTextDocument(), request -> EditAdapter.rename(request, params));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return read(params.getTextDocument(), StructureAdapter::symbols);
    }

    @Override
    public CompletableFuture<List<? extends org.eclipse.lsp4j.TextEdit>> formatting(DocumentFormattingParams params) {
        return read(params.getTextDocument(), EditAdapter::format);
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return read(params.getTextDocument(), StructureAdapter::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return read(params.getTextDocument(), TokenAdapter::tokens);
    }

    private <T> CompletableFuture<T> read(TextDocumentIdentifier target, Function<Request, T> adapter) {
        return read(target, budget, adapter);
    }

    private <T> CompletableFuture<T> read(TextDocumentIdentifier target, Duration limit, Function<Request, T> adapter) {
        OpenDocument document = files.document(target.getUri()).orElse(null);
        if (document == null) {
            return CompletableFuture.failedFuture(new Refusal("The document is not open: " + target.getUri()));
        }
        Revision revision = document.revision();
        return getRequestManager()
                .runRead(cancelled -> within(
                        limit,
                        cancelled::isCanceled,
                        () -> !document.isAt(revision),
                        cancellation ->
                                adapter.apply(new Request(document, revision, files, capabilities, cancellation))));
    }

    /**
     * Runs a request's work on a large stack and within a time limit. A result that is no longer wanted is dropped.
     *
     * @param withdrawn whether the client has cancelled the request
     * @param overtaken whether the request's document has been changed or closed
     */
    private static <T> T within(
            Duration limit, Cancellation withdrawn, Cancellation overtaken, Function<Cancellation, T> work) {
        Deadline deadline = new Deadline(limit, () -> withdrawn.isRequested() || overtaken.isRequested());
        try {
            return Workers.call(() -> work.apply(deadline));
        } catch (CancellationException stopped) {
            throw new Refusal("Stopped after " + limit.toSeconds() + " s. Allow more time with 'ccp lsp --timeout'.");
        } finally {
            requireWanted(withdrawn, overtaken);
        }
    }

    private static void requireWanted(Cancellation withdrawn, Cancellation overtaken) {
        withdrawn.check();
        if (overtaken.isRequested()) {
            throw new Refusal(ResponseErrorCode.ContentModified, "The document has changed since the request.");
        }
    }
}
