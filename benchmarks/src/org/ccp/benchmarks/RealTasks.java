package org.ccp.benchmarks;

import static org.ccp.benchmarks.Table.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.dsl.importing.ImportException;

/** Times the commands on PDDL tasks, which have few interchangeable objects. */
final class RealTasks {
    private static final int RUNS = 3;
    private static final int PATIENCE_SECONDS = 20;
    private static final double MEGABYTE = 1e6;
    private static final List<String> LARGEST =
            List.of("logistics00", "logistics98", "rovers", "satellite", "visitall-sat14-strips");
    private static final List<String> PLANNED = List.of("driverlog/pfile10", "depot/pfile7", "rovers/p12");

    private final String ccp;
    private final Path scratch;
    private final ProcessTimer timer;
    private final double floor;

    RealTasks(Path root, Path scratch, double floor) {
        this.ccp = root.resolve("ccp").toString();
        this.scratch = scratch;
        this.timer = new ProcessTimer(scratch);
        this.floor = floor;
    }

    /** The largest tasks are taken from the folder, if there is one. */
    void printLarge(Optional<Path> folder) throws IOException, InterruptedException {
        Table.start("Task", "`import`", "`import --literal`", "`compile`", "Peak memory", "Output");
        for (int side : List.of(20, 65)) {
            large("tour of " + side * side + " cells", TourInputs.write(side, scratch));
        }
        for (Path each : folder.stream()
                .flatMap(all -> LARGEST.stream().map(all::resolve))
                .filter(Files::isDirectory)
                .toList()) {
            List<PddlTask> tasks = PddlTask.in(each);
            large("largest of " + each.getFileName(), tasks.get(tasks.size() - 1));
        }
    }

    private void large(String name, PddlTask task) throws IOException, InterruptedException {
        String withRules = importTime(task);
        String literal = importTime(task, "--literal");
        Expense cost = timer.measure(RUNS, compile(task.importInto(scratch.resolve("imported"))));
        Table.row(
                name,
                withRules,
                literal,
                format("%.1f × floor", cost.seconds() / floor),
                format("%.0f MB", cost.memory() / MEGABYTE),
                format("%.1f MB", Files.size(scratch.resolve("output")) / MEGABYTE));
    }

    /** Plans for three tasks of middling size, which are imported with their rules. */
    void printPlans(Path folder) throws IOException, InterruptedException {
        Table.start("Plan with `--fast`", "Time", "Steps", "Ratio", "Target");
        for (String name : PLANNED) {
            Path problem = folder.resolve(name + ".pddl");
            if (Files.exists(problem)) {
                timer.measure(1, importCommand(new PddlTask(problem.resolveSibling("domain.pddl"), problem)));
                String imported = "imported/" + Path.of(name).getFileName() + ".ccp";
                double seconds =
                        timer.measure(RUNS, ccp, "plan", "--fast", imported).seconds();
                Table.row(
                        name,
                        format("%.2f s", seconds),
                        String.valueOf(
                                Files.readAllLines(scratch.resolve("log")).size()),
                        format("%.1f × floor", seconds / floor),
                        "at most 5: " + Table.verdict(seconds <= 5 * floor));
            }
        }
    }

    private String[] importCommand(PddlTask task) {
        return new String[] {
            ccp, "import", task.domain().toString(), task.problem().toString(), "--force", "-o", "imported"
        };
    }

    private String importTime(PddlTask task, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(importCommand(task)));
        command.addAll(List.of(options));
        return timer.attempt(RUNS, PATIENCE_SECONDS, command)
                .map(cost -> format("%.1f × floor", cost.seconds() / floor))
                .orElse("gives up");
    }

    /**
     * Compiles the median task of each folder, but not the later editions of a domain.
     *
     * @param translator a command that takes a PDDL domain and a problem after it; empty if there is none
     */
    void printMedians(Path folder, List<String> translator) throws IOException, InterruptedException {
        Table.start("Median task", "`compile`", "Output", "Translator", "Within the floor plus the translator");
        Set<String> seen = new HashSet<>();
        try (Stream<Path> folders = Files.list(folder)) {
            for (Path each : folders.filter(Files::isDirectory).sorted().toList()) {
                String name = each.getFileName().toString();
                List<PddlTask> tasks = PddlTask.in(each);
                if (!tasks.isEmpty() && seen.add(name.replaceFirst("-(opt|sat|agl|mco)?\\d\\d.*", ""))) {
                    median(name, tasks.get(tasks.size() / 2), translator);
                }
            }
        }
    }

    private void median(String name, PddlTask task, List<String> translator) throws IOException, InterruptedException {
        Optional<Expense> own;
        try {
            own = timer.attempt(RUNS, PATIENCE_SECONDS, List.of(compile(task.importInto(scratch.resolve("imported")))));
        } catch (ImportException refused) {
            Table.row(name, "not imported", "", "", "");
            return;
        }
        String output = own.isEmpty() ? "" : format("%.1f MB", Files.size(scratch.resolve("output")) / MEGABYTE);
        if (translator.isEmpty()) {
            Table.row(name, seconds(own), output, "", "");
            return;
        }
        List<String> command = new ArrayList<>(translator);
        command.addAll(List.of(task.domain().toString(), task.problem().toString()));
        Optional<Expense> other = timer.attempt(RUNS, PATIENCE_SECONDS, command);
        // If the translator fails, there is no time to compare with.
        String verdict = other.map(
                        theirs -> Table.verdict(own.isPresent() && own.get().seconds() <= floor + theirs.seconds()))
                .orElse("");
        Table.row(name, seconds(own), output, seconds(other), verdict);
    }

    private static String seconds(Optional<Expense> expense) {
        return expense.map(cost -> format("%.2f s", cost.seconds())).orElse("gives up");
    }

    private String[] compile(Path file) {
        return new String[] {ccp, "compile", file.toString(), "-o", "output"};
    }
}
