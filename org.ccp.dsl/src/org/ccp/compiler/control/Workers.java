package org.ccp.compiler.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The threads that the compiler runs on. Their stacks are large, as it recurses along chains of rules. */
public final class Workers {
    private static final long STACK_BYTES = 512L << 20;
    private static final int MOST_THREADS = 4;
    private static final Executor POOL = Executors.newCachedThreadPool(Worker::new);

    private Workers() {}

    /** Runs the work on a worker and waits for it. What it throws is thrown here. */
    public static <T> T call(Supplier<T> work) {
        return Thread.currentThread() instanceof Worker ? work.get() : await(CompletableFuture.supplyAsync(work, POOL));
    }

    /** Computes {@code job(0)} to {@code job(count - 1)} side by side. The first failure ends them all. */
    public static <T> List<T> map(int count, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable drain = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    results.set(index, job.apply(index));
                }
            } finally {
                next.set(count);
            }
        };
        int threads =
                Math.min(count, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int thread = 0; thread < threads; thread++) {
            running.add(CompletableFuture.runAsync(drain, POOL));
        }
        await(CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
        }
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "CCP compiler", STACK_BYTES);
            setDaemon(true);
        }
    }
}
