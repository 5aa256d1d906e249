package org.ccp.dsl.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.lsp4j.Location;

/** The client's open documents and workspace folders. A document that is not open is read from disk. */
final class ClientFiles {
    private final Map<String, OpenDocument> documents = new ConcurrentHashMap<>();
    private volatile List<Path> folders = List.of();

    /** Empty unless the URI names a local file. */
    static Optional<Path> pathOf(String uri) {
        try {
            return Optional.of(URI.create(uri.replace(" ", "%20")))
                    .filter(parsed -> "file".equalsIgnoreCase(parsed.getScheme()))
                    .map(parsed -> Path.of(URI.create(parsed.toASCIIString())));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    void setFolders(List<String> uris) {
        folders = uris.stream().flatMap(uri -> pathOf(uri).stream()).toList();
    }

    Optional<OpenDocument> document(String uri) {
        return Optional.ofNullable(documents.get(uri));
    }

    void open(OpenDocument document) {
        close(document.revision().uri());
        documents.put(document.revision().uri(), document);
        document.start();
        document.identity().ifPresent(this::changed);
    }

    void close(String uri) {
        OpenDocument document = documents.remove(uri);
        if (document != null) {
            document.close();
            document.identity().ifPresent(this::changed);
        }
    }

    /** Tells the documents that include the file. */
    void changed(Path identity) {
        documents.values().forEach(document -> document.otherFileChanged(identity));
    }

    Optional<String> textOf(Path identity) {
        return revisionOf(identity).map(Revision::text);
    }

    private Optional<Revision> revisionOf(Path identity) {
        return documents.values().stream()
                .filter(document -> document.identity().equals(Optional.of(identity)))
                .findFirst()
                .map(OpenDocument::revision);
    }

    /** A text of the file, under the URI that the client knows it by. It has a version only if it is open. */
    Revision revision(Path file, String text) {
        return revisionOf(TextOrigin.identity(file))
                .map(open -> new Revision(open.uri(), open.version(), text))
                .orElseGet(() -> new Revision(file.toUri().toString(), Revision.ON_DISK, text));
    }

    /** Where a span of an analysis of the given revision lies. */
    Location location(Revision analysed, SourceMap sources, Span span) {
        SourceFile file = sources.fileOf(span);
        return (file.isIncluded() ? revision(file.path().orElseThrow(), file.text()) : analysed)
                .location(file.local(span));
    }

    Neighbourhood neighbourhood() {
        return new Neighbourhood(
                folders,
                documents.values().stream()
                        .flatMap(document -> document.identity().stream())
                        .collect(Collectors.toSet()),
                this::textOf);
    }
}
