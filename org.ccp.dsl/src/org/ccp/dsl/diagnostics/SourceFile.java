package org.ccp.dsl.diagnostics;

import java.nio.file.Path;
import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * One of the files that an analysis has read.
 *
 * @param path as it was reached from the analysed file; empty for a text that has no file
 * @param base what is added to an offset in this file to make the offset of a {@link Span}
 * @param include the {@code Include} of the analysed file that leads to this one; empty for the analysed file itself
 */
public record SourceFile(Optional<Path> path, String text, int base, LineIndex lines, Optional<Span> include) {
    public SourceFile(Optional<Path> path, String text, int base, Optional<Span> include) {
        this(path, text, base, new LineIndex(text), include);
    }

    public boolean isIncluded() {
        return include.isPresent();
    }

    /** The last part of the path. */
    public String name() {
        return path.map(Path::getFileName).map(Path::toString).orElse("");
    }

    /** The name without its extension. */
    public String baseName() {
        return name().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The span's range within this file's own text. */
    public Span local(Span span) {
        return new Span(span.offset() - base, span.length());
    }

    public int line(Span span) {
        return lines.line(span.offset() - base);
    }

    public int column(Span span) {
        return lines.column(span.offset() - base);
    }
}
