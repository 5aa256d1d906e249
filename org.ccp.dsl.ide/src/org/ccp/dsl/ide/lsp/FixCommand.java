package org.ccp.dsl.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.Fix;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;

/** A quick fix as a command, for a client that takes no code actions. Running it asks the client to make the edits. */
final class FixCommand {
    static final String ID = "ccp.applyFix";

    private static final Gson GSON = new Gson();

    /** All that running the command needs, so that the server need not remember what it has offered. */
    record Arguments(String uri, int version, List<TextEdit> edits) {}

    private FixCommand() {}

    static Command of(Fix fix, Revision revision) {
        Arguments arguments = new Arguments(revision.uri(), revision.version(), fix.edits());
        return new Command(fix.title(), ID, List.of(GSON.toJsonTree(arguments)));
    }

    /**
     * The edit that the client is asked to make when it runs the command.
     *
     * @param revisions looks up the present revision of an open document by its URI
     */
    static ApplyWorkspaceEditParams edit(
            ExecuteCommandParams params, Function<String, Optional<Revision>> revisions, Capabilities client) {
        Arguments arguments = arguments(params).orElseThrow(() -> new Refusal("CCP did not offer this command."));
        return revisions
                .apply(arguments.uri())
                .filter(revision -> revision.version() == arguments.version())
                .map(revision -> new ApplyWorkspaceEditParams(revision.workspaceEdit(arguments.edits(), client)))
                .orElseThrow(() -> new Refusal("The text has changed since this fix was offered."));
    }

    private static Optional<Arguments> arguments(ExecuteCommandParams params) {
        if (!ID.equals(params.getCommand())
                || params.getArguments() == null
                || params.getArguments().size() != 1) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                            GSON.fromJson(GSON.toJsonTree(params.getArguments().get(0)), Arguments.class))
                    .filter(arguments -> arguments.uri() != null && arguments.edits() != null);
        } catch (JsonParseException malformed) {
            return Optional.empty();
        }
    }
}
