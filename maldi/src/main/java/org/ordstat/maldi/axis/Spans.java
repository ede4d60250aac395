package org.ordstat.maldi.axis;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.InvalidInputException;

/** Channels that each sum a run of the channels of other spectra. */
public final class Spans implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] mz;
    private final int[] starts;
    private final int[] ends;

    Spans(double[] mz, int[] starts, int[] ends) {
        this.mz = mz;
        this.starts = starts;
        this.ends = ends;
    }

    /** The channels from m/z {@code least} to {@code greatest}, both included. */
    public static Spectra within(Spectra spectra, double least, double greatest) {
        double[] mz = spectra.mz();
        int[] kept = IntStream.range(0, mz.length)
                .filter(j -> mz[j] >= least && mz[j] <= greatest)
                .toArray();
        if (kept.length == 0) {
            throw new InvalidInputException("No channel lies in the range from m/z " + least + " to " + greatest + ".");
        }
        return kept.length == mz.length
                ? spectra
                : new Spans(
                                IntStream.of(kept).mapToDouble(j -> mz[j]).toArray(),
                                kept,
                                IntStream.of(kept).map(j -> j + 1).toArray())
                        .of(spectra);
    }

    public Spectra of(Spectra spectra) {
        return Spectra.of(spectra.count(), mz, (row, from, to, into) -> {
            if (from == to) {
                return;
            }
            int first = starts[from];
            double[] part = new double[ends[to - 1] - first];
            spectra.read(row, first, ends[to - 1], part);
            for (int j = from; j < to; j++) {
                double sum = 0;
                for (int i = starts[j]; i < ends[j]; i++) {
                    sum += part[i - first];
                }
                into[j - from] = sum;
            }
        });
    }
}
