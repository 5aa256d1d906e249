package org.ccp.dsl.importing;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.ccp.compiler.model.Span;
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

    /** A warning if this is PDDL whose encoding had to be guessed. It points at the first character in doubt. */
    public Optional<ImportMessage> encodingWarning(Charset readAs) {
        if (isCcp() || readAs.name().startsWith("UTF")) {
            return Optional.empty();
        }
        Span first = new Span(CharMatcher.ascii().negate().indexIn(text), 1);
        return Optional.of(new ImportMessage(this, first, "this is not UTF-8, so the file is read as Windows-1252"));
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
