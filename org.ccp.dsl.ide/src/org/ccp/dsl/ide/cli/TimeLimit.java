package org.ccp.dsl.ide.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.SourceMap;
import picocli.CommandLine.Option;

/** The option {@code --timeout}, which bounds the whole run of a command. */
final class TimeLimit implements Cancellation {
    private Duration allowed;
    private long start;
    private Cancellation deadline = Cancellation.NEVER;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up after this time, as in 30 or 0.5.")
    private String seconds;

    /** No limit unless the option is given. */
    TimeLimit() {}

    TimeLimit(Duration byDefault) {
        allowed = byDefault;
    }

    /** Starts the clock and runs the command. If the time runs out, the command ends with a {@code limit} error. */
    int run(IntSupplier command) {
        if (seconds != null) {
            allowed = parse(seconds);
        }
        if (allowed != null) {
            start = System.nanoTime();
            deadline = new Deadline(allowed, Cancellation.NEVER);
        }
        try {
            return command.getAsInt();
        } catch (CancellationException ended) {
            throw isRequested()
                    ? new LimitException(
                            message(new TimeOut(TimeOut.of(ended).action(), List.of()), SourceMap.of("")), Span.NONE)
                    : ended;
        }
    }

    private static Duration parse(String text) {
        if (!text.matches("\\d{1,9}(\\.\\d+)?|\\.\\d+") || new BigDecimal(text).signum() == 0) {
            throw new CommandException(
                    "--timeout takes a number of seconds above 0 and of up to 9 digits, not '" + text + "'");
        }
        return Duration.ofMillis(new BigDecimal(text)
                .movePointRight(3)
                .setScale(0, RoundingMode.UP)
                .longValueExact());
    }

    @Override
    public boolean isRequested() {
        return deadline.isRequested();
    }

    /** The time that the whole run may take. Call this only if there is a limit. */
    Duration allowed() {
        return allowed;
    }

    String message(TimeOut timeOut, SourceMap sources) {
        return "The run timed out after " + Deadline.text(allowed) + timeOut.place(sources) + ". "
                + timeOut.advice("use a longer --timeout");
    }

    /** The time that is left. Call this only if there is a limit. */
    Duration remaining() {
        return allowed.minusNanos(System.nanoTime() - start);
    }
}
