package org.ordstat.maldi.rank;

import java.util.Arrays;
import org.ordstat.maldi.screen.Blocks;

/** Blocks over arrays that their owner fills again and again. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CountedBlocks(int count, int[] sizes, int[] inClassOne, int negatives, int positives) implements Blocks {
    public static int[] sizesOf(Blocks blocks) {
        int[] sizes = new int[blocks.count()];
        Arrays.setAll(sizes, blocks::size);
        return sizes;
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
