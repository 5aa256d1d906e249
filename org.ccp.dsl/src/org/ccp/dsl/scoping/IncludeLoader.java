package org.ccp.dsl.scoping;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.source.ForeignText;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.IncludedText;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.parser.IParser;

/** Reads and parses the files that a text includes, each once. It is used for one text only. */
final class IncludeLoader {
    private final Model analysed;
    private final TextOrigin origin;
    private final IParser parser;
    private final List<SourceFile> files = new ArrayList<>();
    private final List<FileSet.IncludeFault> faults = new ArrayList<>();
    private final Set<Path> wanted = new LinkedHashSet<>();

    private final Map<Path, FileView> finished = new HashMap<>();

    /** The files whose includes are being read, the outermost first. */
    private final Map<Path, SourceFile> unfinished = new LinkedHashMap<>();

    private int nextBase = SourceMap.INCLUDED_START;
    private long characters;

    IncludeLoader(Model analysed, TextOrigin origin, IParser parser) {
        this.analysed = analysed;
        this.origin = origin;
        this.parser = parser;
    }

    FileSet load() {
        FileView view = view(analysed, new SourceFile(origin.file(), Sources.document(analysed), 0, Optional.empty()));
        return new FileSet(view, origin, new SourceMap(files), faults, wanted);
    }

    private FileView view(Model model, SourceFile file) {
        files.add(file);
        characters += file.text().length();
        Optional<Path> identity = file.path().map(TextOrigin::identity);
        identity.ifPresent(key -> unfinished.put(key, file));
        Map<IncludeStatement, FileView> included = new LinkedHashMap<>();
        for (IncludeStatement include : EcoreUtil2.typeSelect(model.getStatements(), IncludeStatement.class)) {
            try {
                follow(include, file).ifPresent(view -> included.put(include, view));
            } catch (IOException unreadable) {
                faults.add(new FileSet.IncludeFault(include, Code.BAD_INCLUDE, unreadable.getMessage(), true));
            } catch (InvalidPathException invalid) {
                refuse(include, Code.BAD_INCLUDE, "it is no valid path");
            }
        }
        identity.ifPresent(unfinished::remove);
        return new FileView(model, included);
    }

    private Optional<FileView> follow(IncludeStatement include, SourceFile from) throws IOException {
        Path path = TextOrigin.resolve(from.path(), Sources.path(include));
        Path identity = TextOrigin.identity(path);
        wanted.add(identity);
        if (finished.containsKey(identity)) {
            return Optional.of(finished.get(identity));
        }
        if (unfinished.containsKey(identity)) {
            return refuse(include, Code.BAD_INCLUDE, cycleFrom(unfinished.get(identity)));
        }
        if (files.size() > Limits.INCLUDED_FILES) {
            return refuse(
                    include, Code.LIMIT, Limits.INCLUDED_FILES + " files are included already, which is the limit");
        }
        String text = origin.read(path);
        if (characters + text.length() > Limits.CHARACTERS) {
            return refuse(
                    include,
                    Code.LIMIT,
                    "the files then have more than " + Limits.format(Limits.CHARACTERS)
                            + " characters in all, which is the limit");
        }
        Optional<String> foreign = ForeignText.identify(text);
        if (foreign.isPresent()) {
            return refuse(include, Code.BAD_INCLUDE, "it is " + foreign.get());
        }
        Model model = (Model) parser.parse(new StringReader(text)).getRootASTElement();
        IncludedText.mark(model, analysed, nextBase);
        SourceFile file = new SourceFile(
                Optional.of(path), text, nextBase, from.include().or(() -> Optional.of(Sources.span(include))));
        // The gap keeps the end of one file apart from the start of the next.
        nextBase += text.length() + 1;
        FileView view = view(model, file);
        finished.put(identity, view);
        return Optional.of(view);
    }

    private String cycleFrom(SourceFile start) {
        List<String> names = unfinished.values().stream()
                .dropWhile(file -> file != start)
                .map(SourceFile::name)
                .toList();
        return names.size() == 1
                ? "a file cannot include itself"
                : "that makes a cycle, in which " + String.join(" includes ", names) + " includes " + start.name();
    }

    private Optional<FileView> refuse(IncludeStatement include, Code code, String reason) {
        faults.add(new FileSet.IncludeFault(include, code, reason, false));
        return Optional.empty();
    }
}
