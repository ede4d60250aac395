package org.ordstat.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;

/** A Spark plugin that notes each task as it starts, and holds the first attempt of one until its executor dies. */
public final class Gate implements SparkPlugin, ExecutorPlugin {
    static final String LOG = "spark.gate.log";
    static final String HOLD = "spark.gate.hold";

    private Path log;
    private String held;

    /** One attempt at a task, and the process of its executor. */
    record Start(long executor, int attempt, String task) {
        static Start of(String line) {
            String[] words = line.split("\t", -1);
            return new Start(Long.parseLong(words[0]), Integer.parseInt(words[1]), words[2]);
        }
    }

    @Override
    public DriverPlugin driverPlugin() {
        return null;
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return this;
    }

    @Override
    public void init(PluginContext context, Map<String, String> extra) {
        log = Path.of(context.conf().get(LOG));
        held = context.conf().get(HOLD, "");
    }

    @Override
    public void onTaskStart() {
        String task = TaskContext.get().getLocalProperty("spark.job.description");
        int attempt = TaskContext.get().attemptNumber();
        try {
            String line = ProcessHandle.current().pid() + "\t" + attempt + "\t" + task + "\n";
            Files.writeString(log, line, StandardOpenOption.APPEND);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        while (attempt == 0 && task.equals(held)) {
            LockSupport.parkNanos(1_000_000_000);
        }
    }
}
