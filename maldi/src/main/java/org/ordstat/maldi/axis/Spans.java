package org.ordstat.maldi.axis;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Channels that each sum a run of the channels of other spectra. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Spans(double[] mz, int[] starts, int[] ends) implements Serializable {

    /** Runs that lie no further apart are fetched in one read. */
    private static final int WIDEST_SKIP = 32;

    /** The channels from m/z {@code least} to {@code greatest}, both included. */
    public static Spectra within(Spectra spectra, double least, double greatest) {
        double[] mz = spectra.mz();
        int[] kept = Indices.where(mz.length, j -> mz[j] >= least && mz[j] <= greatest);
        if (kept.length == 0) {
            throw new InvalidInputException("No channel lies in the range from m/z " + least + " to " + greatest + ".");
        }
        return kept.length == mz.length ? spectra : picked(spectra, kept);
    }

    /** These channels of some spectra, in this order. */
    public static Spectra picked(Spectra spectra, int[] channels) {
        return single(spectra.mz()).keeping(channels).of(spectra);
    }

    /** Each channel on its own. */
    static Spans single(double[] mz) {
        return new Spans(
                mz,
                Indices.below(mz.length),
                IntStream.rangeClosed(1, mz.length).toArray());
    }

    Spans keeping(int[] kept) {
        return new Spans(Vectors.pick(mz, kept), Indices.map(kept, j -> starts[j]), Indices.map(kept, j -> ends[j]));
    }

    Spans named(double[] names) {
        return new Spans(names, starts, ends);
    }

    public Spectra of(Spectra spectra) {
        Spectra sums = Spectra.of(spectra.count(), mz, (row, from, to, into) -> {
            int next = from;
            while (next < to) {
                int first = next++;
                while (next < to && starts[next] >= ends[next - 1] && starts[next] - ends[next - 1] <= WIDEST_SKIP) {
                    next++;
                }
                double[] part = new double[ends[next - 1] - starts[first]];
                spectra.read(row, starts[first], ends[next - 1], part);
                for (int j = first; j < next; j++) {
                    double sum = 0;
                    for (int i = starts[j]; i < ends[j]; i++) {
                        sum += part[i - starts[first]];
                    }
                    into[j - from] = sum;
                }
            }
        });
        return spectra.gaps()
                .map(gaps -> sums.withGaps(
                        (row, j) -> IntStream.range(starts[j], ends[j]).anyMatch(i -> gaps.isMissing(row, i))))
                .orElse(sums);
    }
}
