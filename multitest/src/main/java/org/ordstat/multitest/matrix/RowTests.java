package org.ordstat.multitest.matrix;

import java.util.List;
import org.ordstat.spi.Caveat;

/**
 * A test of every feature that can be repeated under other labellings. Its strength is a number between 0 and 1 that is the length of a few sums of
 * the feature's scaled values, and that gives the p-value in the same way for every feature.
 */
public abstract sealed class RowTests permits StudentTests, ModelTests {
    /** Writes each feature's strength under one labelling, up to its sign, and returns how many the tile has. */
    interface Labelling {
        int correlate(Tiles tiles, int tile, double[] strengths);
    }

    /** For each tested column, its coefficient in each feature. */
    public abstract double[][] effects();

    public abstract double[] statistics();

    public abstract double[] pValues();

    /** The root mean square correlation between the features' residuals; NaN if the data do not determine it. */
    public abstract double correlation();

    /** Where the samples do not look exchangeable. */
    public abstract List<Caveat> caveats();

    public abstract Relabellings relabellings();

    /** Under the true labelling. */
    abstract double[] strengths();

    abstract double pValueOfStrength(double strength);

    /** A strength that hardly any feature reaches by chance. */
    abstract double reach();

    /** Gives up the scaled values, with the features in this order. */
    abstract Tiles tiles(int[] order);

    abstract Labelling labelling(int index);
}
