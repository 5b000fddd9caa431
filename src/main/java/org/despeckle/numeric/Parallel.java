package org.despeckle.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares work among threads: those of the enclosing {@link #withThreads}, or else one a core. Callers must make each
 * result independent of how the work is split.
 */
public final class Parallel {
    /** Fewer rows than this are done sooner than another thread wakes. */
    private static final int LEAST_ROWS = 16;

    /** The most tasks that a thread takes on at once. */
    private static final int MOST_CLAIMED = 32;

    /** About what it costs to put a thread to sleep and wake it. */
    private static final long SPIN_NANOS = 100_000;

    private Parallel() {}

    /** Work on the rows from {@code from} up to but not including {@code to}. */
    @FunctionalInterface
    public interface Band {
        void run(int from, int to);
    }

    /** Makes one thread's task, which then gets neighbouring rows in turn. */
    @FunctionalInterface
    public interface Worker {
        IntConsumer start(boolean upwards);
    }

    /**
     * Splits the rows into one band a thread, so that a band's scratch arrays are set up rarely. As in {@link #inwards},
     * the caller takes the bottom, so rows stay in the cache of one core from pass to pass.
     */
    public static void rows(int height, Band band) {
        int bands = Math.max(1, Math.min(threads(), height / LEAST_ROWS));
        each(bands, i -> band.run(share(height, bands - i - 1, bands), share(height, bands - i, bands)));
    }

    private static int share(int count, int parts, int all) {
        return (int) ((long) count * parts / all);
    }

    /** Like {@link #rows}, but every band starts at a multiple of {@code strip}, so that no strip is shared. */
    public static void strips(int height, int strip, Band band) {
        rows(height, (from, to) -> band.run(from - from % strip, to == height ? to : to - to % strip));
    }

    /** Like {@link #inwards}, for rows. */
    public static void eachRow(int height, Supplier<IntConsumer> tasks) {
        inwards(height, LEAST_ROWS, tasks);
    }

    /** The same for work that must know which way it will go. */
    public static void eachRow(int height, Worker tasks) {
        inwards(height, LEAST_ROWS, tasks);
    }

    /**
     * Like {@link #eachWithScratch}, but each thread takes neighbouring tasks, up or down. Two threads work towards each
     * other until they meet, so neither waits if its core is the quicker.
     *
     * @param least how many tasks are worth a thread
     */
    public static void inwards(int count, int least, Supplier<IntConsumer> tasks) {
        inwards(count, least, upwards -> tasks.get());
    }

    private static void inwards(int count, int least, Worker tasks) {
        int workers = Math.max(1, Math.min(threads(), count / least));
        // Apart, so that they do not share a cache line.
        int spacing = 32;
        AtomicIntegerArray taken = new AtomicIntegerArray(workers * spacing);
        each(workers, worker -> {
            int pair = worker - worker % 2;
            int from = share(count, pair, workers);
            int to = share(count, Math.min(pair + 2, workers), workers);
            // The first of a pair always works, so even small tests on two threads try the way up.
            boolean upwards = worker == pair && pair + 1 < workers;
            IntConsumer task = null;
            try {
                int done = 0;
                for (int left = to - from; left > 0; ) {
                    // Several at a time, since a counter can take as long to cross between cores as a row takes.
                    int wanted = Math.max(1, Math.min(left / 8, MOST_CLAIMED));
                    left = to - from - taken.getAndAdd(pair * spacing, wanted);
                    for (int i = 0; i < wanted && left > 0; i++, left--, done++) {
                        task = task == null ? tasks.start(upwards) : task;
                        task.accept(upwards ? to - 1 - done : from + done);
                    }
                }
            } finally {
                // After a failure the partner stops too.
                taken.set(pair * spacing, to - from);
            }
        });
    }

    /** Runs tasks 0 to {@code count} − 1. After a failure no more start, and it is rethrown once all have ended. */
    public static void each(int count, IntConsumer task) {
        eachWithScratch(count, () -> task);
    }

    /** Like {@link #each}, but each thread gets its own task from the supplier, which may hold scratch arrays. */
    public static void eachWithScratch(int count, Supplier<IntConsumer> tasks) {
        if (count == 0) {
            return;
        }
        // Task 0 is the caller's, however soon a helper starts.
        AtomicInteger next = new AtomicInteger(1);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer worker = first -> {
            try {
                IntConsumer task = tasks.get();
                for (int i = first; i < count && failure.get() == null; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads(), count); i++) {
            others.add(new Helper(() -> worker.accept(next.getAndIncrement())).fork());
        }
        worker.accept(0);
        for (int i = others.size() - 1; i >= 0; i--) {
            await(others.get(i));
        }
        rethrow(failure.get());
    }

    /** Stays awake briefly after its work, since an iterative filter's next pass comes sooner than a thread wakes. */
    private static final class Helper extends RecursiveAction {
        private static final long serialVersionUID = 1;

        private final transient Runnable work;

        Helper(Runnable work) {
            this.work = work;
        }

        @Override
        protected void compute() {
            work.run();
            quietlyComplete();
            ForkJoinPool pool = getPool();
            long start = System.nanoTime();
            while (pool != null
                    && !pool.hasQueuedSubmissions()
                    && pool.getQueuedTaskCount() == 0
                    && System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            }
        }
    }

    /** Equal shares end almost together, and iterative filters wait after every pass, so it spins before it sleeps. */
    private static void await(ForkJoinTask<?> worker) {
        if (worker.tryUnfork()) {
            // It never started, and no task is left for it.
            return;
        }
        long start = System.nanoTime();
        while (!worker.isDone() && System.nanoTime() - start < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        worker.quietlyJoin();
    }

    /** The number of threads that work is shared among here. */
    public static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        boolean capped = pool != null && !pool.equals(ForkJoinPool.commonPool());
        return capped ? pool.getParallelism() : Runtime.getRuntime().availableProcessors();
    }

    /** Runs a job whose parallel parts use at most this many threads. */
    public static <T> T withThreads(int threads, Supplier<T> job) {
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                0,
                threads,
                1,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
        try {
            List<T> result = new ArrayList<>();
            AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
            // Caught here because the pool would rethrow a copy without the message.
            pool.invoke(ForkJoinTask.adapt(() -> {
                try {
                    result.add(job.get());
                } catch (RuntimeException | Error e) {
                    failure.set(e);
                }
            }));
            rethrow(failure.get());
            return result.get(0);
        } finally {
            pool.shutdown();
        }
    }

    private static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
