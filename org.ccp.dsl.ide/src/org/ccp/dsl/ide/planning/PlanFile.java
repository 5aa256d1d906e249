package org.ccp.dsl.ide.planning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** A step in parentheses, or a bare one after a number. A duration may follow. */
    private static final Pattern STEP = Pattern.compile(
            "(?:(?:" + NUMBER + ")?\\(\\s*+" + WORDS + "\\)|" + NUMBER + WORDS + ")\\s*+(?:\\[[^\\]]*+]\\s*+)?",
            Pattern.CASE_INSENSITIVE);

    private PlanFile() {}

    /** The file itself, or else the last of {@code plan.1}, {@code plan.2} and so on, which is the best. */
    static Optional<Path> find(Path plan) throws IOException {
        if (Files.isRegularFile(plan)) {
            return Optional.of(plan);
        }
        String stem = plan.getFileName() + ".";
        try (Stream<Path> files = Files.list(plan.getParent())) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(Pattern.quote(stem) + "\\d{1,9}"))
                    .max(Comparator.comparingInt(name -> Integer.parseInt(name.substring(stem.length()))))
                    .map(plan::resolveSibling);
        }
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
            String line = lines.get(index).split(";", 2)[0].strip();
            Matcher step = STEP.matcher(line);
            for (int start = 0; start < line.length(); start = step.end()) {
                if (!step.region(start, line.length()).lookingAt()) {
                    throw unreadable("line " + (index + 1) + " is no step: " + quoted(line));
                }
                steps.add(List.of(step.group(step.group(1) != null ? 1 : 2).split("\\s+")));
            }
        }
        return steps;
    }

    static String quoted(String text) {
        return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    }

    private static PlannerException unreadable(String reason) {
        return new PlannerException(Reason.PLANNER_FAILED, "cannot read the planner's plan: " + reason);
    }
}
