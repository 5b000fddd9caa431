package org.despeckle.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void bandsCoverEachRowOnce() {
        for (int threads : new int[] {1, 2, 7}) {
            for (int height : new int[] {0, 1, 31, 32, 113}) {
                int[] visits = Parallel.withThreads(threads, () -> {
                    int[] counts = new int[height];
                    Parallel.rows(
                            height, (from, to) -> IntStream.range(from, to).forEach(y -> counts[y]++));
                    return counts;
                });
                assertThat(visits)
                        .isEqualTo(IntStream.range(0, height).map(y -> 1).toArray());
            }
        }
    }

    @Test
    void threadsWorkingInwardsTakeEachTaskOnceAndNeighboursInTurn() {
        for (int threads : new int[] {1, 2, 3, 8}) {
            for (int count : new int[] {0, 1, 2, 7, 1000}) {
                Queue<List<Integer>> runs = new ConcurrentLinkedQueue<>();
                Parallel.withThreads(threads, () -> {
                    Parallel.inwards(count, 1, () -> {
                        List<Integer> run = new ArrayList<>();
                        runs.add(run);
                        return run::add;
                    });
                    return 0;
                });
                assertThat(runs.stream().flatMap(List::stream).sorted())
                        .isEqualTo(IntStream.range(0, count).boxed().toList());
                assertThat(runs)
                        .allMatch(run -> IntStream.range(1, run.size())
                                .allMatch(i -> Math.abs(run.get(i) - run.get(i - 1)) == 1));
            }
        }
    }

    @Test
    void oneThreadWorksDownAndTwoStartFromTheEnds() {
        assertThat(firstTasks(1)).containsExactly(0);
        assertThat(firstTasks(2)).containsExactlyInAnyOrder(0, 9);
    }

    /** Otherwise an iterative filter's rows cross between the cores' caches at every pass. */
    @Test
    void theCallerTakesTheBottomRowHoweverRowsAreShared() {
        Queue<Thread> takers = new ConcurrentLinkedQueue<>();
        IntConsumer task = y -> {
            if (y == 99) {
                takers.add(Thread.currentThread());
            }
        };
        Thread caller = Parallel.withThreads(2, () -> {
            Parallel.rows(100, (from, to) -> IntStream.range(from, to).forEach(task));
            CountDownLatch callerStarted = new CountDownLatch(1);
            Parallel.eachRow(100, () -> y -> {
                if (y == 99) {
                    callerStarted.countDown();
                }
                assertThatCode(() -> callerStarted.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
                task.accept(y);
            });
            return Thread.currentThread();
        });
        assertThat(takers).containsExactly(caller, caller);
    }

    private static Queue<Integer> firstTasks(int threads) {
        Queue<Integer> first = new ConcurrentLinkedQueue<>();
        CountDownLatch started = new CountDownLatch(threads);
        return Parallel.withThreads(threads, () -> {
            Parallel.inwards(10, 1, () -> task -> {
                if (started.getCount() > 0) {
                    first.add(task);
                    started.countDown();
                    assertThatCode(() -> started.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
                }
            });
            return first;
        });
    }

    @Test
    void nestedWorkKeepsToTheThreadsAllowed() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        int threads = Parallel.withThreads(2, () -> {
            Parallel.each(20, i -> Parallel.each(20, j -> used.add(Thread.currentThread())));
            return Parallel.threads();
        });
        assertThat(threads).isEqualTo(2);
        assertThat(used).hasSizeBetween(1, 2);
    }

    @Test
    void aFailureComesBackItselfAndStopsTheRest() {
        RuntimeException failure = new IllegalStateException("broken");
        AtomicInteger started = new AtomicInteger();
        assertThatThrownBy(() -> Parallel.withThreads(3, () -> {
                    Parallel.each(1000, i -> {
                        started.incrementAndGet();
                        throw failure;
                    });
                    return 0;
                }))
                .isSameAs(failure);
        assertThat(started.get()).isBetween(1, 3);
    }
}
