package org.ccp.dsl.ide.cli;

import com.google.common.base.Throwables;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ccp.compiler.control.LimitException;

/**
 * Runs a command on a stack that is large enough for deeply nested formulas. Whatever the command throws becomes
 * one line of error and an exit status.
 */
final class FailureBoundary {
    private static final long STACK_BYTES = 512L << 20;

    private FailureBoundary() {}

    static int run(Console console, Callable<Integer> command) {
        FutureTask<Integer> task = new FutureTask<>(command);
        new Thread(null, task, "ccp", STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException failure) {
            return report(failure, console);
        } catch (InterruptedException interruption) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            console.error("interrupted");
            return ExitStatus.CANNOT_RUN;
        }
    }

    private static int report(Throwable failure, Console console) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof CommandException) {
                console.error(cause.getMessage());
                return ExitStatus.CANNOT_RUN;
            }
            if (cause instanceof LimitException
                    || cause instanceof OutOfMemoryError
                    || cause instanceof StackOverflowError) {
                console.error(describeLimit(cause) + " [limit]");
                return ExitStatus.FAULTY_DOMAIN;
            }
        }
        console.error("internal fault, please report it with your input: " + Throwables.getRootCause(failure));
        return ExitStatus.CANNOT_RUN;
    }

    private static String describeLimit(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return "out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; use fewer objects, or allow more, as with JAVA_OPTS=-Xmx8g";
        }
        return cause instanceof StackOverflowError ? "the domain is nested too deeply" : cause.getMessage();
    }
}
