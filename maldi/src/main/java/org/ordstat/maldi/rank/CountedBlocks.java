package org.ordstat.maldi.rank;

import org.ordstat.maldi.screen.Blocks;
import org.ordstat.numerics.Indices;

/** Blocks over arrays that their owner fills again and again. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CountedBlocks(int count, int[] sizes, int[] inClassOne, int negatives, int positives) implements Blocks {
    public static int[] sizesOf(Blocks blocks) {
        return Indices.of(blocks.count(), blocks::size);
    }

    @Override
    public int size(int block) {
        return sizes[block];
    }

    @Override
    public int positivesIn(int block) {
        return inClassOne[block];
    }
}
