package org.ordstat.maldi.statistic;

import java.util.OptionalDouble;
import org.ordstat.maldi.screen.Blocks;

/** Hoeffding's D and the Blum-Kiefer-Rosenblatt R, von Schroeder's (4.8) and (4.9). They differ in who sets the threshold. */
enum Hoeffding implements SumOfSquares {
    D,
    R;

    @Override
    public String title() {
        return this == D ? "Hoeffding's D" : "Blum-Kiefer-Rosenblatt R";
    }

    @Override
    public int leastSpectra() {
        return this == D ? 5 : 6;
    }

    /** The kernel vanishes unless the fifth spectrum is of class 0. In D it sets the threshold too; in R a sixth does. */
    @Override
    public double value(Blocks blocks) {
        double n0 = blocks.negatives();
        double atZeros = 0;
        double atOnes = 0;
        double zerosUpTo = 0;
        double onesUpTo = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double ones = blocks.positivesIn(block);
            double zeros = blocks.size(block) - ones;
            zerosUpTo += zeros;
            onesUpTo += ones;
            double onesAbove = blocks.positives() - onesUpTo;
            atZeros += zeros * quadruples(zerosUpTo - 1, n0 - zerosUpTo, onesUpTo, onesAbove);
            atOnes += ones * quadruples(zerosUpTo, n0 - zerosUpTo, onesUpTo - 1, onesAbove);
        }
        double n = blocks.spectra();
        double tuples = n * (n - 1) * (n - 2) * (n - 3) * (n - 4);
        return this == D ? atZeros / tuples : ((n0 - 3) * atZeros + (n0 - 2) * atOnes) / (tuples * (n - 5));
    }

    /** Over two disjoint mixed pairs, the product of the signs with which they straddle the threshold. */
    private static double quadruples(double zerosBelow, double zerosAbove, double onesBelow, double onesAbove) {
        double rising = zerosBelow * onesAbove;
        double falling = zerosAbove * onesBelow;
        return (rising - falling) * (rising - falling)
                - rising * (zerosBelow + onesAbove - 1)
                - falling * (zerosAbove + onesBelow - 1);
    }

    @Override
    public OptionalDouble asymptoticPValue(Blocks blocks, double value) {
        double n = blocks.spectra();
        double variance = 0;
        double upTo = 0;
        double earlier = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double ties = blocks.size(block);
            upTo += ties;
            double own = ties * upTo * upTo;
            variance += 2 * ties * (n - upTo) * (n - upTo) * (own + 2 * earlier);
            earlier += own;
        }
        double scale = Math.pow(blocks.negatives() / n, 2) * blocks.positives() / n;
        return OptionalDouble.of(
                CramerVonMises.standardisedTail(Math.pow(n, 4) * value / (scale * Math.sqrt(variance))));
    }
}
