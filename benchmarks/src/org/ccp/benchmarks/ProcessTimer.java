package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Times whole processes, with 1 GiB of heap for Java. What the last one printed is in the scratch folder's log. */
final class ProcessTimer {
    private static final int PATIENCE_SECONDS = 900;

    private final Path scratch;

    ProcessTimer(Path scratch) {
        this.scratch = scratch;
    }

    /** The medians of some runs, each of which must succeed. */
    Expense measure(int runs, String... command) throws IOException, InterruptedException {
        return attempt(runs, PATIENCE_SECONDS, List.of(command))
                .orElseThrow(() -> new IOException(command[0] + " failed; see " + scratch.resolve("log")));
    }

    /** The medians of some runs; empty as soon as one fails or takes longer. */
    Optional<Expense> attempt(int runs, int seconds, List<String> command) throws IOException, InterruptedException {
        List<Expense> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Optional<Expense> one = runOnce(seconds, command);
            if (one.isEmpty()) {
                return one;
            }
            all.add(one.get());
        }
        return Optional.of(new Expense(
                Table.median(all.stream().map(Expense::seconds).toList()),
                Table.median(all.stream().map(Expense::memory).toList()),
                0));
    }

    /** GNU time reports the peak of resident memory. */
    private Optional<Expense> runOnce(int seconds, List<String> command) throws IOException, InterruptedException {
        Path report = scratch.resolve("time");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-q", "-f%M", "-o", report.toString()));
        timed.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(timed)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx1g");
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            return Optional.empty();
        }
        double taken = (System.nanoTime() - start) / 1e9;
        // clingo's status says how its last search ended, so its output is checked instead.
        return process.exitValue() != 0 && !"clingo".equals(command.get(0))
                ? Optional.empty()
                : Optional.of(new Expense(
                        taken,
                        1024 * Double.parseDouble(Files.readString(report).strip()),
                        0));
    }
}
