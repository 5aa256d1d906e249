package org.ccp.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * The places in one file that name an entity.
 *
 * @param path the file's identity; empty for a text that has no file
 * @param spans as offsets in this file's own text, in order
 * @param isOwn whether the search began in this file
 */
public record FileUses(Optional<Path> path, String text, List<Span> spans, boolean isOwn) {
    public String name() {
        return path.map(file -> file.getFileName().toString()).orElse("");
    }
}
