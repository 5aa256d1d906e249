package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Measures CCP and prints the results as Markdown tables. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes the checkout's folder, and then the options of {@code benchmarks/run}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> options = List.of(arguments);
        Optional<Path> tasks =
                valueOf("--tasks", options).map(folder -> Path.of(folder).toAbsolutePath());
        List<String> translator = valueOf("--translator", options)
                .map(command -> List.of(command.strip().split(" +")))
                .orElse(List.of());
        Path root = Path.of(arguments[0]);
        Path scratch = Files.createDirectories(root.resolve(".cache/benchmark-files"));
        Inputs inputs = new Inputs(root);
        System.out.printf(
                "Java %s, %s, %d processors%n",
                Runtime.version(),
                System.getProperty("os.name"),
                Runtime.getRuntime().availableProcessors());
        WholeProcess processes = new WholeProcess(root, scratch, inputs);
        processes.print(!options.contains("--no-clingo"));
        processes.printCycles();
        processes.printExports(new CompetitionInputs(root));
        processes.printPlans(new PlanningInputs(inputs));
        WarmEditor.print(inputs);
        RealTasks real = new RealTasks(root, scratch, processes.floor());
        real.printLarge(tasks);
        if (tasks.isPresent()) {
            real.printPlans(tasks.get());
            real.printMedians(tasks.get(), translator);
        }
    }

    private static Optional<String> valueOf(String option, List<String> options) {
        int index = options.indexOf(option);
        if (index == options.size() - 1) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return index < 0 ? Optional.empty() : Optional.of(options.get(index + 1));
    }
}
