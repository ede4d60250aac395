package org.ordstat.cli.shell;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.ProgressListener;

/** A progress bar that appears once the work has lasted a second, and leaves no trace. */
final class TerminalProgress implements ProgressListener, AutoCloseable {
    private static final int WIDTH = 76;

    private final long showAt = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
    private final PrintWriter err;
    private @Nullable ProgressBar bar;
    private volatile boolean closed;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    /** Java cannot ask this of standard error, so the launcher does. */
    static boolean isOnTerminal() {
        return Boolean.getBoolean("ordstat.terminal");
    }

    @Override
    public void advanced(String task, long done, long total) {
        if (System.nanoTime() - showAt > 0) {
            show(task, done, total);
        }
    }

    private synchronized void show(String task, long done, long total) {
        if (bar != null && !bar.getTaskName().equals(task)) {
            bar.close();
            bar = null;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    /** A line that stays, in place of the bar, which goes on below it. */
    synchronized void notice(String line) {
        err.println(bar == null ? line : "\r" + " ".repeat(WIDTH) + "\r" + line);
        err.flush();
    }

    private void draw(String line) {
        if (!closed) {
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }
}
