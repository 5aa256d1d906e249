package org.ccp.dsl.ide.planning;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.planning.PlanResult.Reason;

/**
 * One run of a program in a temporary folder. The program is ended and the folder deleted by {@link #close}, or
 * when Java exits.
 */
final class PlannerProcess implements AutoCloseable {
    private static final int POLL_MILLIS = 100;
    private static final int DYING_SECONDS = 2;
    private static final int TAIL_BYTES = 16_384;

    private final Path folder;
    private final Path log;
    private final Thread atExit = new Thread(this::dispose, "CCP planner clean-up");

    /**
     * The planner's process and its descendants, parents first. They are remembered so that one can still be ended
     * after its parent has gone.
     */
    private final Set<ProcessHandle> family = new LinkedHashSet<>();

    private boolean disposed;

    PlannerProcess() throws IOException {
        folder = Files.createTempDirectory("ccp-plan").toAbsolutePath();
        log = folder.resolve("ccp-planner.log");
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    Path folder() {
        return folder;
    }

    /** Returns the exit status. */
    int run(List<String> words, Cancellation cancellation) throws IOException {
        cancellation.check();
        Process process = start(words);
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                noteDescendants(process.toHandle());
                cancellation.check();
            }
            return process.exitValue();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            kill();
            process.onExit()
                    .completeOnTimeout(process, DYING_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    private synchronized Process start(List<String> words) {
        if (disposed) {
            throw new CancellationException();
        }
        try {
            Process process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            family.add(process.toHandle());
            return process;
        } catch (IOException failure) {
            String reason = String.valueOf((failure.getCause() == null ? failure : failure.getCause()).getMessage());
            throw new PlannerException(
                    Reason.CANNOT_RUN,
                    "cannot start the planner " + words.get(0) + ": "
                            + reason.replaceFirst(".*error[=:] ?\\d+,? *", ""));
        }
    }

    private synchronized void noteDescendants(ProcessHandle root) {
        family.removeIf(member -> !member.isAlive());
        root.descendants().forEach(family::add);
    }

    private synchronized void kill() {
        while (!family.isEmpty()) {
            ProcessHandle member = family.iterator().next();
            if (member.isAlive()) {
                // List the descendants before ending their parent. Afterwards they get another parent and cannot be
                // found.
                member.descendants().forEach(family::add);
                member.destroyForcibly();
            }
            family.remove(member);
        }
    }

    /** The end of what the program wrote to its standard output and error, without blank lines. */
    List<String> lastLines() throws IOException {
        if (!Files.isRegularFile(log)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            return new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        }
    }

    @Override
    public void close() {
        dispose();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // Java is exiting, so the shutdown hook has ended the planner. That must not be reported as the planner's
            // failure.
            throw new CancellationException();
        }
    }

    private synchronized void dispose() {
        disposed = true;
        kill();
        delete(folder);
    }

    /**
     * Deletes a file or folder without following links. What cannot be deleted is left behind, since that is no reason
     * to lose the plan.
     */
    private static void delete(Path path) {
        File file = path.toFile();
        File[] members = Files.isSymbolicLink(path) ? null : file.listFiles();
        if (members != null) {
            for (File member : members) {
                delete(member.toPath());
            }
        }
        if (!file.delete() && file.exists()) {
            file.deleteOnExit();
        }
    }
}
