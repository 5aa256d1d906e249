package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.fixes.Fix;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ide.navigation.Renaming;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Quick fixes, rename and formatting in the protocol's terms. */
final class EditAdapter {
    private EditAdapter() {}

    static List<Either<Command, CodeAction>> fixes(Request request, CodeActionParams params) {
        List<String> kinds = params.getContext().getOnly();
        if (kinds != null && !kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(CodeActionKind.Empty)) {
            return List.of();
        }
        Revision revision = request.revision();
        Span selection = revision.span(params.getRange());
        Analysis analysis = request.analysis();
        if (concerned(analysis, selection).isEmpty()) {
            analysis = request.document().settled(request.cancellation());
        }
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        List<Fix> offered = new ArrayList<>();
        for (Diagnostic diagnostic : concerned(analysis, selection)) {
            for (Fix fix : QuickFixes.of(analysis, diagnostic, request.cancellation())) {
                if (!offered.contains(fix)) {
                    offered.add(fix);
                    actions.add(offer(fix, diagnostic, analysis, request));
                }
            }
        }
        return actions;
    }

    private static Either<Command, CodeAction> offer(
            Fix fix, Diagnostic diagnostic, Analysis analysis, Request request) {
        Revision revision = request.revision();
        if (!request.client().codeActionLiterals()) {
            return Either.forLeft(FixCommand.of(fix, revision));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(DiagnosticAdapter.convert(
                diagnostic, span -> request.files().location(revision, analysis.sources(), span))));
        action.setEdit(revision.workspaceEdit(fix.edits(), request.client()));
        return Either.forRight(action);
    }

    private static List<Diagnostic> concerned(Analysis analysis, Span selection) {
        if (selection.length() == 0) {
            return QuickFixes.near(analysis, selection.offset());
        }
        return analysis.diagnostics().stream()
                .filter(found -> found.span().offset() <= selection.end()
                        && selection.offset() <= found.span().end())
                .toList();
    }

    static PrepareRenameResult prepareRename(Request request, PrepareRenameParams params) {
        Analysis analysis = request.analysis();
        int offset = request.offset(params);
        Renaming renaming = renaming(request, offset);
        Span name = Mention.at(analysis, offset).orElseThrow().span();
        return new PrepareRenameResult(request.revision().range(name), renaming.name());
    }

    static WorkspaceEdit rename(Request request, RenameParams params) {
        Renaming renaming = renaming(request, request.offset(params));
        renaming.refusal(params.getNewName()).ifPresent(EditAdapter::refuse);
        return request.workspaceEdit(renaming.editsInFiles(params.getNewName()));
    }

    private static Renaming renaming(Request request, int offset) {
        Renaming renaming = Renaming.at(
                        request.analysis(), offset, request.files().neighbourhood(), request.cancellation())
                .orElseThrow(() -> new Refusal("There is no declared name or variable here to rename."));
        renaming.obstacle().ifPresent(EditAdapter::refuse);
        return renaming;
    }

    private static void refuse(String reason) {
        throw new Refusal(reason);
    }

    static List<org.eclipse.lsp4j.TextEdit> format(Request request) {
        return request.revision().edits(Formatting.of(request.revision().text()).edits());
    }
}
