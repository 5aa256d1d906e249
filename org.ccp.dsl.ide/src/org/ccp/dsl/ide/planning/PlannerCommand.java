package org.ccp.dsl.ide.planning;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.dsl.ide.planning.PlanResult.Reason;

/**
 * The words of a planner's command line. They are not passed through a shell. A backslash is an ordinary character,
 * since Windows paths need it.
 */
record PlannerCommand(List<String> words) {
    static final String DOMAIN = "{domain}";
    static final String PROBLEM = "{problem}";
    static final String PLAN = "{plan}";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(domain|problem|plan)}");
    private static final Pattern PIECE = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"']+)|[\"']");

    /**
     * Splits a command line into words. The planner runs in a temporary folder, so paths that are relative to
     * {@code folder} are made absolute.
     */
    static PlannerCommand parse(String line, Path folder) {
        List<String> words = split(line);
        if (words.isEmpty() || words.get(0).isEmpty()) {
            throw new PlannerException(Reason.CANNOT_RUN, "the planner's command names no program");
        }
        for (int index = 0; index < words.size(); index++) {
            words.set(index, anchored(words.get(index), index == 0, folder.toAbsolutePath()));
        }
        return new PlannerCommand(List.copyOf(words));
    }

    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(line);
        for (int end = -1; piece.find(); end = piece.end()) {
            String text = piece.group(3) != null ? piece.group(3) : piece.group(piece.group(1) != null ? 1 : 2);
            if (text == null) {
                throw new PlannerException(
                        Reason.CANNOT_RUN, "the planner's command has a " + piece.group() + " that is never closed");
            }
            words.add(piece.start() == end ? words.remove(words.size() - 1) + text : text);
        }
        return words;
    }

    private static String anchored(String word, boolean isProgram, Path folder) {
        if (word.startsWith("~/")) {
            return System.getProperty("user.home") + word.substring(1);
        }
        boolean hasFolder = word.contains("/") || word.contains(File.separator);
        try {
            Path path = folder.resolve(word);
            boolean isPath = isProgram ? hasFolder : (hasFolder || word.contains(".")) && Files.isRegularFile(path);
            return isPath ? path.toString() : word;
        } catch (InvalidPathException noPath) {
            return word;
        }
    }

    boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    /** The words, with each placeholder replaced by the path of its file. A path with spaces stays within its word. */
    List<String> with(Map<String, Path> files) {
        return words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                files.get(found.group()).toString())))
                .toList();
    }
}
