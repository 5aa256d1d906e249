package org.ccp.dsl.ide.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.ide.operators.CaretActions;
import org.ccp.dsl.ide.suggest.DomainAtHand;
import org.ccp.dsl.ide.suggest.ForgottenEffects;
import org.ccp.dsl.ide.suggest.RuleExtraction;
import org.ccp.dsl.ide.suggest.Suggestions;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The searches that take seconds. They are offered as commands, so that no work is done until one is chosen. */
final class SuggestionCommands {
    static final String EXTRACT_RULES = "ccp.extractRules";
    static final String FIND_FORGOTTEN = "ccp.findForgottenEffects";
    static final List<String> ALL = List.of(EXTRACT_RULES, FIND_FORGOTTEN);

    private SuggestionCommands() {}

    /** They are offered on request by kind, or else in a sound text on a line about an action. */
    static List<Either<Command, CodeAction>> offer(Request request, CodeActionParams params) {
        List<String> kinds = params.getContext().getOnly();
        Analysis analysis = request.analysis();
        boolean fitting = request.client().appliesEdits()
                && !analysis.hasErrors()
                && (kinds != null
                        || CaretActions.at(
                                        analysis,
                                        request.revision()
                                                .offset(params.getRange().getStart()))
                                .isPresent());
        return Stream.of(
                        action(RuleExtraction.TITLE, CodeActionKind.RefactorRewrite, EXTRACT_RULES, request),
                        action(ForgottenEffects.TITLE, CodeActionKind.Source, FIND_FORGOTTEN, request))
                .filter(action -> fitting && (kinds == null || kinds.stream().anyMatch(action.getKind()::startsWith)))
                .map(action -> request.client().codeActionLiterals()
                        ? Either.<Command, CodeAction>forRight(action)
                        : Either.<Command, CodeAction>forLeft(action.getCommand()))
                .toList();
    }

    private static CodeAction action(String title, String kind, String command, Request request) {
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setCommand(new Command(title, command, List.of(request.revision().uri())));
        return action;
    }

    /** The document that a command is about. */
    static TextDocumentIdentifier documentOf(ExecuteCommandParams params) {
        return new TextDocumentIdentifier(
                params.getArguments() != null
                                && params.getArguments().size() == 1
                                && params.getArguments().get(0) instanceof JsonPrimitive uri
                        ? uri.getAsString()
                        : "");
    }

    /** Runs a command. Its edits and its report go to the client as messages of their own. */
    static void run(String command, Request request, LanguageClient client) {
        Neighbourhood near = request.files().neighbourhood();
        if (FIND_FORGOTTEN.equals(command)) {
            ForgottenEffects found = ForgottenEffects.in(
                    request.document().settled(request.cancellation()), near, request.cancellation());
            request.document().show(found);
            client.showMessage(new MessageParams(MessageType.Info, found.report()));
            return;
        }
        Suggestions suggestions = new Suggestions(
                DomainAtHand.around(request.analysis(), near, request.cancellation()), request.cancellation());
        Optional<RuleExtraction> extraction = suggestions.extraction();
        request.cancellation().check();
        extraction.ifPresent(found -> client.applyEdit(new ApplyWorkspaceEditParams(
                withPreview(request.workspaceEdit(found.files()), found, request.client()), RuleExtraction.TITLE)));
        client.showMessage(new MessageParams(
                MessageType.Info, extraction.map(RuleExtraction::report).orElseGet(suggestions::whyNoExtraction)));
    }

    /** A client shows a preview of the edits that need confirmation. */
    private static WorkspaceEdit withPreview(WorkspaceEdit edit, RuleExtraction extraction, Capabilities client) {
        if (client.confirmsEdits()) {
            ChangeAnnotation annotation = new ChangeAnnotation(RuleExtraction.TITLE);
            annotation.setDescription(extraction.report());
            annotation.setNeedsConfirmation(true);
            edit.setChangeAnnotations(Map.of(EXTRACT_RULES, annotation));
            edit.getDocumentChanges().stream()
                    .map(Either::getLeft)
                    .forEach(file -> file.setEdits(file.getEdits().stream()
                            .map(Either::getLeft)
                            .map(one -> Either.<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft(
                                    new AnnotatedTextEdit(one.getRange(), one.getNewText(), EXTRACT_RULES)))
                            .toList()));
        }
        return edit;
    }
}
