package org.ccp.dsl.ide.live;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.reuse.KeptResults;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.source.TextOrigin;

/**
 * One version of the text, with its analysis. Each stage is computed once, by the first caller that asks for it. If
 * that caller is cancelled, the next one does the work.
 */
final class Version {
    private static final long POLL_MILLIS = 10;

    private final String text;
    private final TextOrigin origin;
    private final KeptResults kept;

    /** The files that the analysis has begun to read. Each is noted before it is read, so no change can slip between. */
    private final Set<Path> included = ConcurrentHashMap.newKeySet();

    private final Stage checking = new Stage();
    private final Stage solving = new Stage();

    Version(String text, TextOrigin source, KeptResults kept) {
        this.kept = kept;
        this.text = text;
        origin = new TextOrigin(source.file(), file -> {
            included.add(file);
            return source.open().textOf(file);
        });
    }

    String text() {
        return text;
    }

    boolean includes(Path file) {
        return included.contains(file);
    }

    boolean has(String other) {
        return text.equals(other);
    }

    Analysis checked(Cancellation cancellation) {
        return checking.get(() -> Analyzer.standalone().analyzeWithoutSolver(text, origin, cancellation), cancellation);
    }

    Analysis solved(Cancellation cancellation) {
        Analysis checked = checked(cancellation);
        return checked.description().isEmpty()
                ? checked
                : solving.get(
                        () -> Analyzer.standalone()
                                .analyze(checked.resource(), Purpose.DIAGNOSTICS, kept, cancellation),
                        cancellation);
    }

    private static final class Stage {
        private final Lock lock = new ReentrantLock();
        private Analysis result;

        Analysis get(Supplier<Analysis> work, Cancellation cancellation) {
            acquire(cancellation);
            try {
                if (result == null) {
                    result = Workers.call(work);
                }
                return result;
            } finally {
                lock.unlock();
            }
        }

        private void acquire(Cancellation cancellation) {
            try {
                while (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    cancellation.check();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }
}
