package org.ordstat.stress.fitting;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** The mean log-likelihood of many rows, from blocks of them that stay in the cache and that threads can share. */
final class BlockedLikelihood implements QuasiNewton.Objective {
    private static final int BLOCK_ROWS = 700;

    private final SkewLikelihood[] blocks;
    private final double[] shares;
    private final Chunks chunks;

    BlockedLikelihood(double[][] columns, OptionalDouble fixedDf, boolean penalized, Chunks chunks) {
        this.chunks = chunks;
        int size = columns[0].length;
        blocks = new SkewLikelihood[(size + BLOCK_ROWS - 1) / BLOCK_ROWS];
        shares = new double[blocks.length];
        for (int block = 0; block < blocks.length; block++) {
            int from = (int) ((long) size * block / blocks.length);
            int to = (int) ((long) size * (block + 1) / blocks.length);
            double[][] part = Vectors.mapRows(columns, column -> Arrays.copyOfRange(column, from, to));
            shares[block] = (double) (to - from) / size;
            blocks[block] = new SkewLikelihood(part, fixedDf, penalized ? shares[block] : 0);
        }
    }

    double df(double[] point) {
        return blocks[0].df(point);
    }

    double skewnessLength(double[] point) {
        return blocks[0].skewnessLength(point);
    }

    @Override
    public boolean hasEscaped(double[] point) {
        return blocks[0].hasEscaped(point);
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double[] values = new double[blocks.length];
        double[][] gradients = new double[blocks.length][gradient.length];
        chunks.forEach(blocks.length, block -> values[block] = blocks[block].evaluate(point, gradients[block]));
        Arrays.fill(gradient, 0);
        for (int block = 0; block < blocks.length; block++) {
            Vectors.addTo(gradient, shares[block], gradients[block]);
        }
        return Dots.dot(shares, values);
    }
}
