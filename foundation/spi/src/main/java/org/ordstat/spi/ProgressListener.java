package org.ordstat.spi;

/** Hears how far long work has come. It is called often and from any thread, so it must be quick and thread-safe. */
@FunctionalInterface
public interface ProgressListener {
    /** Reports that {@code done} of {@code total} units of the named task are finished. */
    void advanced(String task, long done, long total);
}
