package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A Markdown page of the manual. */
record ManualPage(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```([^\\n]*)\\n(.*?)^ *```$");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /** A fenced block, with the words that follow its opening fence. */
    record FencedBlock(String language, List<String> labels, String text) {}

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<FencedBlock> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(found -> {
                    List<String> words = List.of(found.group(2).trim().split(" +"));
                    String body = found.group(3).indent(-found.group(1).length());
                    return new FencedBlock(words.get(0), words.subList(1, words.size()), body);
                })
                .toList();
    }

    /** The relative links and images whose file or heading does not exist. */
    List<String> brokenLinks() {
        return LINK.matcher(prose().replaceAll("`[^`\\n]*`", ""))
                .results()
                .map(found -> found.group(1))
                .filter(link -> !link.contains("://") && !leadsSomewhere(link))
                .toList();
    }

    private boolean leadsSomewhere(String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        try {
            return parts.length == 1 ? Files.exists(target) : read(target).hasAnchor(parts[1]);
        } catch (IOException missing) {
            return false;
        }
    }

    private boolean hasAnchor(String anchor) {
        return HEADING.matcher(prose())
                .results()
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .anyMatch(heading ->
                        heading.replaceAll("[^\\w -]", "").replace(' ', '-').equals(anchor));
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }
}
