package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** What the client supports, which decides what the server offers it. */
record Capabilities(ClientCapabilities client) {
    ServerCapabilities offer() {
        ServerCapabilities offer = new ServerCapabilities();
        offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        List<String> commands = new ArrayList<>(appliesEdits() ? SuggestionCommands.ALL : List.of());
        if (codeActionLiterals()) {
            offer.setCodeActionProvider(new CodeActionOptions(
                    appliesEdits()
                            ? List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, CodeActionKind.Source)
                            : List.of(CodeActionKind.QuickFix)));
        } else {
            offer.setCodeActionProvider(appliesEdits());
            commands.add(0, FixCommand.ID);
        }
        if (!commands.isEmpty()) {
            offer.setExecuteCommandProvider(new ExecuteCommandOptions(commands));
        }
        offer.setCompletionProvider(new CompletionOptions(true, List.of("(")));
        offer.setHoverProvider(true);
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        if (text().map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false)) {
            offer.setRenameProvider(new RenameOptions(true));
        } else {
            offer.setRenameProvider(true);
        }
        offer.setDocumentSymbolProvider(true);
        offer.setDocumentFormattingProvider(true);
        offer.setFoldingRangeProvider(true);
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenAdapter.legend(), true));
        return offer;
    }

    /** Whether a quick fix may be sent with its edits. If not, it can only be a command. */
    boolean codeActionLiterals() {
        return text().map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    /**
     * Whether the client applies edits when the server asks it to. A quick fix that is sent as a command needs this.
     */
    boolean appliesEdits() {
        return Optional.ofNullable(client.getWorkspace())
                .map(WorkspaceClientCapabilities::getApplyEdit)
                .orElse(false);
    }

    /** Whether the client can be asked to report changes to files that are not open. */
    boolean watchesFiles() {
        return Optional.ofNullable(client.getWorkspace())
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    boolean snippets() {
        return completionItem()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean markdownInCompletion() {
        return prefersMarkdown(completionItem()
                .map(CompletionItemCapabilities::getDocumentationFormat)
                .orElse(List.of()));
    }

    boolean markdownInHover() {
        return prefersMarkdown(text().map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of()));
    }

    boolean nestedSymbols() {
        return text().map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean versionedEdits() {
        return Optional.ofNullable(client.getWorkspace())
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    /** Whether the client can be asked to show edits before it makes them. */
    boolean confirmsEdits() {
        return versionedEdits() && client.getWorkspace().getWorkspaceEdit().getChangeAnnotationSupport() != null;
    }

    private static boolean prefersMarkdown(List<String> formats) {
        return formats.indexOf(MarkupKind.MARKDOWN) == 0;
    }

    private Optional<CompletionItemCapabilities> completionItem() {
        return text().map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return Optional.ofNullable(client.getTextDocument());
    }
}
