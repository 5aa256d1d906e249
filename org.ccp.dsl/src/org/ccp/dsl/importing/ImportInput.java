package org.ccp.dsl.importing;

import java.io.IOException;
import java.nio.file.Path;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;

/**
 * A file to import.
 *
 * @param name the file as messages show it
 * @param path where it is, which need not exist. A problem's output is named after it.
 */
public record ImportInput(String name, Path path, String text) {
    public ImportInput(Path path, String text) {
        this(path.toString(), path, text);
    }

    /** Reads a file in any of the encodings that a domain may have. */
    public static ImportInput read(Path path) throws IOException {
        return new ImportInput(path, SourceText.read(path).text());
    }

    /** Whether this is a domain in CCP's own language, and not PDDL. */
    public boolean isCcp() {
        return Sexp.fold(path.toString()).endsWith(TextOrigin.EXTENSION);
    }

    /** The file's name without its extension. */
    String stem() {
        String last = String.valueOf(path.getFileName());
        return last.lastIndexOf('.') > 0 ? last.substring(0, last.lastIndexOf('.')) : last;
    }
}
