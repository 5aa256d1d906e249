package org.ccp.dsl.diagnostics;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * Says which file a {@link Span} lies in. The analysed file's offsets are its own. Those of the included files follow
 * one another from a distant start, so they stay the same while the analysed file is edited.
 *
 * @param files the analysed file first, and then the included ones in the order of their offsets
 */
public record SourceMap(List<SourceFile> files) {
    /** The first offset of the first included file. It is far beyond the limit on a text. */
    public static final int INCLUDED_START = 1 << 30;

    public SourceMap {
        files = List.copyOf(files);
    }

    /** The map of a text whose includes have not been read. */
    public static SourceMap of(String text) {
        return new SourceMap(List.of(new SourceFile(Optional.empty(), text, 0, Optional.empty())));
    }

    public static boolean isIncluded(Span span) {
        return span.offset() >= INCLUDED_START;
    }

    /** The analysed file. */
    public SourceFile own() {
        return files.get(0);
    }

    public SourceFile fileOf(Span span) {
        int index = files.size() - 1;
        while (index > 0 && files.get(index).base() > span.offset()) {
            index--;
        }
        return files.get(index);
    }

    public String text(Span span) {
        SourceFile file = fileOf(span);
        return file.text().substring(span.offset() - file.base(), span.end() - file.base());
    }

    /** Where the span shows in the analysed file: at its own place, or else on the {@code Include} that leads to it. */
    public Span shownAt(Span span) {
        return fileOf(span).include().orElse(span);
    }

    /** For example, "line 3", or "line 3 of blocks.ccp" in an included file. */
    public String place(Span span) {
        return "line " + fileOf(span).line(span) + ofFile(span);
    }

    /** For example, " of blocks.ccp". Empty in the analysed file. */
    public String ofFile(Span span) {
        return isIncluded(span) ? " of " + fileOf(span).name() : "";
    }

    /** The path of the span's file for a reader who knows the analysed file by the given path. */
    public String pathOf(Span span, String ownPath) {
        if (!isIncluded(span)) {
            return ownPath;
        }
        Path folder = own().path()
                .map(Path::toAbsolutePath)
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath());
        Path file = fileOf(span).path().orElseThrow().toAbsolutePath();
        if (!file.getRoot().equals(folder.getRoot())) {
            return file.toString();
        }
        int nameStart = Math.max(ownPath.lastIndexOf('/'), ownPath.lastIndexOf(File.separatorChar)) + 1;
        return Path.of(ownPath.substring(0, nameStart))
                .resolve(folder.relativize(file))
                .normalize()
                .toString();
    }

    /** The diagnostic as an editor of the analysed file shows it. One in an included file moves to the {@code Include}. */
    public Diagnostic shown(Diagnostic found) {
        if (!isIncluded(found.span())) {
            return found;
        }
        Span include = shownAt(found.span());
        List<Diagnostic.Related> notes =
                new ArrayList<>(List.of(new Diagnostic.Related("this is the place", found.span())));
        found.related().stream().filter(note -> !note.span().equals(include)).forEach(notes::add);
        return new Diagnostic(
                found.code(),
                "in " + place(found.span()) + ": " + found.message(),
                include,
                found.subject(),
                found.detail(),
                notes);
    }

    /** The place in this map of a span of another, whose file this map must have too. */
    public Span carried(Span span, SourceMap from) {
        SourceFile source = from.fileOf(span);
        SourceFile same = files.stream()
                .filter(file -> file.path().equals(source.path()))
                .findFirst()
                .orElseThrow();
        return new Span(same.base() + source.local(span).offset(), span.length());
    }
}
