package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Measures CCP and prints the results as Markdown tables. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes the checkout's folder, and then the options of {@code benchmarks/run}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(arguments[0]);
        Path scratch = Files.createDirectories(root.resolve(".cache/benchmark-files"));
        Inputs inputs = new Inputs(root);
        System.out.printf(
                "Java %s, %s, %d processors%n",
                Runtime.version(),
                System.getProperty("os.name"),
                Runtime.getRuntime().availableProcessors());
        WholeProcess processes = new WholeProcess(root, scratch, inputs);
        processes.print(!List.of(arguments).contains("--no-clingo"));
        processes.printExports(new CompetitionInputs(root));
        processes.printPlans(new PlanningInputs(inputs));
        WarmEditor.print(inputs);
    }
}
