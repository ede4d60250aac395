package org.ordstat.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A process, timed from outside.
 *
 * @param megabytes its peak resident memory, where the system tells it as Linux does; else 0
 * @param output what it printed, unless that is too large to hold; then nothing
 */
record Run(int status, double seconds, long megabytes, String output, String errors) {
    private static final int POLL_MILLISECONDS = 50;
    private static final long GREATEST_OUTPUT_BYTES = 1 << 29;

    static Run of(List<String> words, Map<String, String> environment) throws IOException, InterruptedException {
        try (Inputs scratch = Inputs.temporary()) {
            Path output = scratch.folder().resolve("output");
            Path errors = scratch.folder().resolve("errors");
            ProcessBuilder builder =
                    new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(errors.toFile());
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            Process process = builder.start();
            long peak = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Run(
                    process.exitValue(),
                    seconds,
                    peak,
                    Files.size(output) <= GREATEST_OUTPUT_BYTES ? Files.readString(output) : "",
                    Files.readString(errors).strip());
        }
    }

    Run requireSuccess() throws IOException {
        if (status != 0) {
            throw new IOException("A process ended with status " + status + ": " + errors);
        }
        return this;
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
