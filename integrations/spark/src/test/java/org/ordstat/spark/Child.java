package org.ordstat.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A process of the test, with the files of its output. */
record Child(Process process, Path outFile, Path errFile) {
    /** Only a test that is stuck waits this long. */
    private static final long PATIENCE_SECONDS = 240;

    String out() {
        return text(outFile);
    }

    String err() {
        return text(errFile);
    }

    int status() throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("It did not end:\n" + err());
        }
        return process.exitValue();
    }

    /** The output of a run that must succeed. */
    String result() throws InterruptedException {
        if (status() != 0) {
            throw new AssertionError("It failed:\n" + err());
        }
        return out();
    }

    /** Waits for something that must come about while the process lives. */
    <T> T await(String what, Supplier<Optional<T>> look) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (process.isAlive() && System.nanoTime() - end < 0) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(100);
        }
        throw new AssertionError("It never came to " + what + ":\n" + err());
    }

    /** As {@code kill -9}, on the process and those that it started. */
    void kill() {
        List<ProcessHandle> below = process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly().onExit().join();
        below.forEach(ProcessHandle::destroyForcibly);
    }

    static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
