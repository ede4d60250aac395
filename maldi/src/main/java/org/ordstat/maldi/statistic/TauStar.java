package org.ordstat.maldi.statistic;

import java.util.OptionalDouble;
import org.ordstat.maldi.screen.Blocks;

/** The Bergsma-Dassios-Yanagimoto τ*, von Schroeder's (4.10). */
final class TauStar implements SumOfSquares {
    @Override
    public String title() {
        return "τ*";
    }

    @Override
    public int leastSpectra() {
        return 4;
    }

    /** Four spectra whose lower pair lies strictly below the upper count 16 if the pairs are the classes, −8 if both mix. */
    @Override
    public double value(Blocks blocks) {
        double sum = 0;
        double zerosBelow = 0;
        double onesBelow = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double ones = blocks.positivesIn(block);
            double zeros = blocks.size(block) - ones;
            double zerosAbove = blocks.negatives() - zerosBelow - zeros;
            double onesAbove = blocks.positives() - onesBelow - ones;
            // The lower pair's greater value lies in this block.
            sum += zeros * (2 * zerosBelow + zeros - 1) * onesAbove * (onesAbove - 1)
                    + ones * (2 * onesBelow + ones - 1) * zerosAbove * (zerosAbove - 1)
                    - 2 * (zeros * (onesBelow + ones) + ones * zerosBelow) * zerosAbove * onesAbove;
            zerosBelow += zeros;
            onesBelow += ones;
        }
        double n = blocks.spectra();
        return 4 * sum / (n * (n - 1) * (n - 2) * (n - 3));
    }

    @Override
    public OptionalDouble asymptoticPValue(Blocks blocks, double value) {
        double n = blocks.spectra();
        double variance = 0;
        double below = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double ties = blocks.size(block);
            double above = n - below - ties;
            variance += 2 * ties * above * above * (2 * below * n * (n - below) + ties * (n * n + below * below));
            below += ties;
        }
        double scale = 4.0 * blocks.negatives() * blocks.positives() / (n * n);
        return OptionalDouble.of(
                CramerVonMises.standardisedTail(Math.pow(n, 4) * value / (scale * Math.sqrt(variance))));
    }

    @Override
    public String toString() {
        return title();
    }
}
