package org.ordstat.maldi.passes;

import java.io.Serializable;
import java.util.List;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;

/** Runs a pass on this machine, one section to a thread. */
public final class ThreadRunner implements SectionRunner {
    private static final long SECTIONS_FOR_EACH_THREAD = 4;

    @Override
    public <R extends Serializable> void run(SectionPass<R> pass, Execution execution) {
        Chunks chunks = Chunks.on(execution.silent());
        int count = pass.files().size();
        int step = (int) Math.min(count, SECTIONS_FOR_EACH_THREAD * execution.threads());
        for (int next = 0; next < count; next += step) {
            int first = next;
            List<R> results = chunks.map(pass.title(), Math.min(step, count - first), i -> result(pass, first + i));
            for (int i = 0; i < results.size(); i++) {
                pass.merge(first + i, results.get(i));
            }
        }
    }

    private static <R extends Serializable> R result(SectionPass<R> pass, int section) {
        return pass.kept(section).orElseGet(() -> {
            R fresh = pass.task(section).run();
            pass.keep(section, fresh);
            return fresh;
        });
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public String toString() {
        return "SectionRunner[threads]";
    }
}
