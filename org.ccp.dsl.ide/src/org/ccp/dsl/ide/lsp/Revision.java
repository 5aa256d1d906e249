package org.ccp.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.ide.edit.TextEdit;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * One version of a document. It converts between offsets and the protocol's positions, which count lines and UTF-16
 * units from 0. A byte-order mark that the client sent counts as a unit.
 *
 * @param uri as the client spelt it
 */
record Revision(String uri, int version, String text, LineIndex lines) {
    /** The version of a file that the client has not opened. */
    static final int ON_DISK = Integer.MIN_VALUE;

    Revision(String uri, int version, String text) {
        this(uri, version, text, new LineIndex(text));
    }

    Revision changed(int newVersion, TextDocumentContentChangeEvent change) {
        String changed = change.getRange() == null
                ? change.getText()
                : TextEdit.apply(text, List.of(new TextEdit(span(change.getRange()), change.getText())));
        return new Revision(uri, newVersion, changed);
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        if (position.getLine() >= lines.lineCount()) {
            return text.length();
        }
        int line = Math.max(0, position.getLine());
        return lineStart(line) + Math.max(0, Math.min(position.getCharacter(), lineEnd(line) - lineStart(line)));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        int end = offset(range.getEnd());
        return new Span(Math.min(start, end), Math.abs(end - start));
    }

    Position position(int offset) {
        int line = line(offset);
        return new Position(line, offset - lineStart(line));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    Location location(Span span) {
        return new Location(uri, range(span));
    }

    int line(int offset) {
        return lines.line(offset) - 1;
    }

    int lineStart(int line) {
        return line == 0 ? 0 : lines.lineStart(line + 1);
    }

    int lineEnd(int line) {
        return lines.lineEnd(line + 1);
    }

    List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
        return edits.stream()
                .map(edit -> new org.eclipse.lsp4j.TextEdit(range(edit.span()), edit.replacement()))
                .toList();
    }

    /**
     * Wraps edits for the client. They carry the version if the client supports that, so that it can refuse them if the
     * user has typed since.
     */
    WorkspaceEdit workspaceEdit(List<TextEdit> edits, Capabilities client) {
        return workspaceEdit(Map.of(this, edits), client);
    }

    static WorkspaceEdit workspaceEdit(Map<Revision, List<TextEdit>> edits, Capabilities client) {
        Map<String, List<org.eclipse.lsp4j.TextEdit>> plain = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
        edits.forEach((file, own) -> {
            plain.put(file.uri, file.edits(own));
            versioned.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(file.uri, file.version == ON_DISK ? null : file.version),
                    plain.get(file.uri).stream()
                            .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                            .toList())));
        });
        return client.versionedEdits() ? new WorkspaceEdit(versioned) : new WorkspaceEdit(plain);
    }
}
