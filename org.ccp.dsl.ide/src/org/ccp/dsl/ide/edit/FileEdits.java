package org.ccp.dsl.ide.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Edits to one file.
 *
 * @param path empty for a text that has no file
 * @param text what the edits refer to
 */
public record FileEdits(Optional<Path> path, String text, List<TextEdit> edits) {
    public String name() {
        return path.map(file -> file.getFileName().toString()).orElse("");
    }

    public String result() {
        return TextEdit.apply(text, edits);
    }
}
