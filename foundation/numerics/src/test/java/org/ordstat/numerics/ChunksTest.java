package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ordstat.spi.Execution;

@Timeout(60)
class ChunksTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(2);
    private final Execution threaded = Execution.defaults().withExecutor(pool).withThreads(8);

    @AfterEach
    void stopPool() {
        pool.shutdownNow();
    }

    @Test
    void nestedWorkOnASmallPoolGivesTheResultOfOneThread() {
        assertThat(draws(threaded)).isEqualTo(draws(threaded.withThreads(1))).doesNotHaveDuplicates();
    }

    @Test
    void anExecutorThatRefusesLeavesTheWorkToTheCaller() {
        Execution refusing = threaded.withExecutor(task -> {
            throw new RejectedExecutionException();
        });

        assertThat(Chunks.on(refusing).map("", 3, chunk -> chunk)).containsExactly(0, 1, 2);
    }

    @Test
    void theFailureOfTheLowestChunkIsThrown() {
        assertThatThrownBy(() -> Chunks.on(threaded).forEach(100, chunk -> Checks.count("chunk", chunk, 0, 40)))
                .hasMessageContaining("chunk is 41");
    }

    @Test
    void anInterruptReachesChunksOnOtherThreads() {
        Thread caller = Thread.currentThread();
        Phaser bothRunning = new Phaser(2);

        assertThatThrownBy(() -> Chunks.on(threaded).forEach(2, chunk -> {
                    bothRunning.arriveAndAwaitAdvance();
                    caller.interrupt();
                    while (true) {
                        Chunks.stopIfInterrupted();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static List<List<Long>> draws(Execution execution) {
        Chunks chunks = Chunks.on(execution);
        return chunks.map(
                "",
                50,
                outer -> chunks.map(
                        "",
                        20,
                        inner -> RandomStreams.stream(RandomStreams.childSeed(execution.seed(), outer), inner)
                                .nextLong()));
    }
}
