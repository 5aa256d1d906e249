package org.ccp.dsl.ide.planning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.dsl.ide.planning.PlanResult.Reason;

/** Reads the plans that planners write. */
final class PlanFile {
    private static final int MOST_MEBIBYTES = 16;
    private static final int QUOTED_LENGTH = 80;
    private static final String NUMBER = "(?:step\\s++)?\\d++(?:\\.\\d++)?\\s*+:\\s*+";
    private static final String WORDS = "([^()\\[\\]\\s][^()\\[\\]]*+)";

    /**
     * A duration or a cost in brackets after a step. The planner LPG writes a semicolon in it, which must not be taken
     * for the start of a comment.
     */
    private static final Pattern ANNOTATION = Pattern.compile("(?<=\\))\\s*+\\[[^\\[\\]]*+]");

    /**
     * The suffixes that planners add to the name of the plan file, such as {@code .2} or {@code _2.SOL}. The group is
     * the number of the attempt.
     */
    private static final Pattern SUFFIX = Pattern.compile("(?:[._](\\d{1,9}))?(?:\\.soln?)?", Pattern.CASE_INSENSITIVE);

    /** A step in parentheses, or a bare one after a number. A duration may follow. */
    private static final Pattern STEP = Pattern.compile(
            "(?:(?:" + NUMBER + ")?\\(\\s*+" + WORDS + "\\)|" + NUMBER + WORDS + ")\\s*+(?:\\[[^\\]]*+]\\s*+)?",
            Pattern.CASE_INSENSITIVE);

    private PlanFile() {}

    /**
     * The plan files that a planner has written, the best first. A file without a number comes first, and then the
     * others from the highest number down.
     */
    static List<Path> find(Path plan) throws IOException {
        String stem = plan.getFileName().toString();
        Map<Path, Integer> numbers = new TreeMap<>();
        try (Stream<Path> files = Files.list(plan.getParent())) {
            files.filter(Files::isRegularFile).forEach(file -> {
                String name = file.getFileName().toString();
                Matcher suffix = SUFFIX.matcher(name.startsWith(stem) ? name.substring(stem.length()) : name);
                if (name.startsWith(stem) && suffix.matches()) {
                    numbers.put(file, suffix.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(suffix.group(1)));
                }
            });
        }
        return numbers.keySet().stream()
                .sorted(Comparator.comparing(numbers::get, Comparator.reverseOrder()))
                .toList();
    }

    /** The words of each step. */
    static List<List<String>> read(Path file) throws IOException {
        if (Files.size(file) > MOST_MEBIBYTES << 20) {
            throw unreadable("it is larger than " + MOST_MEBIBYTES + " MiB");
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        List<List<String>> steps = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Optional<List<List<String>>> found = stepsIn(lines.get(index));
            if (found.isEmpty()) {
                throw unreadable("line " + (index + 1) + " is no step: " + quoted(bare(lines.get(index))));
            }
            steps.addAll(found.get());
        }
        return steps;
    }

    /** The line without its comment and annotations. */
    static String bare(String line) {
        return ANNOTATION.matcher(line).replaceAll(" ").split(";", 2)[0].strip();
    }

    /** The words of each step on a line. Empty if there is something else on it. */
    static Optional<List<List<String>>> stepsIn(String written) {
        String line = bare(written);
        List<List<String>> steps = new ArrayList<>();
        Matcher step = STEP.matcher(line);
        for (int start = 0; start < line.length(); start = step.end()) {
            if (!step.region(start, line.length()).lookingAt()) {
                return Optional.empty();
            }
            steps.add(List.of(step.group(step.group(1) != null ? 1 : 2).split("\\s+")));
        }
        return Optional.of(steps);
    }

    static String quoted(String text) {
        return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    }

    private static PlannerException unreadable(String reason) {
        return new PlannerException(Reason.PLANNER_FAILED, "cannot read the planner's plan: " + reason);
    }
}
