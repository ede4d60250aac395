package org.ordstat.maldi.storage;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;

/** Some spectra of an image: where each was measured, and its m/z array and intensity array in turn. */
public record StoredSpectra(List<Spot> spots, List<StoredArray> arrays) {
    public StoredSpectra keep(IntPredicate isKept) {
        int[] kept = Indices.where(spots.size(), isKept);
        return new StoredSpectra(
                Lists.at(kept, spots::get),
                IntStream.of(kept)
                        .boxed()
                        .flatMap(row -> arrays.subList(2 * row, 2 * row + 2).stream())
                        .toList());
    }

    /** The spectra with a NaN in either array. */
    public BitSet withNaN() {
        BitSet found = new BitSet();
        boolean inAxis = false;
        for (int row = 0; row < spots.size(); row++) {
            Chunks.stopIfInterrupted();
            StoredArray mz = arrays.get(2 * row);
            if (row == 0 || !mz.isStoredAs(arrays.get(2 * row - 2))) {
                inAxis = mz.hasNaN();
            }
            found.set(row, inAxis || arrays.get(2 * row + 1).hasNaN());
        }
        return found;
    }
}
