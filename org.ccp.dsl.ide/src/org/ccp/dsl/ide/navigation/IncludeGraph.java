package org.ccp.dsl.ide.navigation;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Which files include which. It is read from tokens, since most files need never be parsed. */
public final class IncludeGraph {
    private final Map<Path, Set<Path>> includers = new HashMap<>();

    /** Notes the includes of a file, given by its identity. Returns them; those of a malformed statement count too. */
    public List<Path> add(Path file, String text) {
        List<Path> includes = includesOf(file, text);
        includes.forEach(included ->
                includers.computeIfAbsent(included, key -> new TreeSet<>()).add(file));
        return includes;
    }

    /** The identities of the files that a text names in quotes. Only an {@code Include} has quotes. */
    private static List<Path> includesOf(Path file, String text) {
        List<Path> included = new ArrayList<>();
        for (Token token : text.indexOf('"') < 0 ? List.<Token>of() : Scanner.scan(text)) {
            if (token.kind() == TokenKind.PATH) {
                resolve(file, text.substring(token.offset() + 1, token.end() - 1))
                        .ifPresent(included::add);
            }
        }
        return included;
    }

    private static Optional<Path> resolve(Path file, String written) {
        try {
            return Optional.of(TextOrigin.identity(TextOrigin.resolve(Optional.of(file), written)));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    /** The given files, and all that include one of them, directly or not. */
    public Set<Path> reaching(Collection<Path> files) {
        Set<Path> found = new LinkedHashSet<>(files);
        Deque<Path> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            includers.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }
}
