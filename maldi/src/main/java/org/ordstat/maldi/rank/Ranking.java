package org.ordstat.maldi.rank;

import java.util.Arrays;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.numerics.Indices;

/** Rows in order of intensity, cut into blocks of ties. */
public final class Ranking {
    private final int[] order;
    private final int[] sizes;
    private final int count;

    Ranking(int[] order, int[] sizes, int count) {
        this.order = order;
        this.sizes = sizes;
        this.count = count;
    }

    /** A copy that outlives its ranker's next call, with row i renamed {@code names[i]}. */
    public Ranking renamed(int[] names) {
        int[] renamed = Indices.of(order.length, i -> names[order[i]]);
        return new Ranking(renamed, Arrays.copyOf(sizes, count), count);
    }

    /** For each row, the number of distinct values below its own. */
    public int[] denseRanks() {
        int[] ranks = new int[order.length];
        int position = 0;
        for (int block = 0; block < count; block++) {
            for (int end = position + sizes[block]; position < end; position++) {
                ranks[order[position]] = block;
            }
        }
        return ranks;
    }

    /** Puts each row's rank at its place, with the mean rank for ties. */
    public void midRanks(double[] into) {
        int position = 0;
        for (int block = 0; block < count; block++) {
            double rank = position + (sizes[block] + 1) / 2.0;
            for (int end = position + sizes[block]; position < end; position++) {
                into[order[position]] = rank;
            }
        }
    }

    /** Counts the classes, which are 0 or 1 by row, in each block. The result lives in {@code room}. */
    public Blocks blocks(byte[] classes, int[] room) {
        int total = 0;
        if (count == order.length) {
            for (int i = 0; i < order.length; i++) {
                room[i] = classes[order[i]];
                total += room[i];
            }
        } else {
            int position = 0;
            for (int block = 0; block < count; block++) {
                int positives = 0;
                for (int end = position + sizes[block]; position < end; position++) {
                    positives += classes[order[position]];
                }
                room[block] = positives;
                total += positives;
            }
        }
        return new CountedBlocks(count, sizes, room, order.length - total, total);
    }
}
