package org.ordstat.core.band;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;

/** Maximum likelihood for rounded values, by Fisher's scoring on the counts of their classes. */
final class GroupedFit {
    /** Finer classes are merged: that loses under 1% of the information, and bounds the work. */
    private static final int MOST_CLASSES = 64;

    private static final int MOST_STEPS = 30;
    private static final int MOST_HALVINGS = 20;
    private static final double DIFFERENCE = 1e-6;

    /** On twice the log-likelihood that is still to be gained: a ten-thousandth of a standard error. */
    private static final double TOLERANCE = 1e-8;

    private static final double LEAST_CHANCE = 1e-300;

    private final Family family;

    /** They cut the whole line into cells, some of which are empty. */
    private final double[] cuts;

    private final int[] counts;

    private GroupedFit(Family family, Classes classes) {
        this.family = family;
        int stride = (classes.count + MOST_CLASSES - 1) / MOST_CLASSES;
        int merged = (classes.count + stride - 1) / stride;
        cuts = new double[2 * merged];
        counts = new int[2 * merged + 1];
        for (int cell = 0; cell < merged; cell++) {
            int first = cell * stride;
            int last = Math.min(classes.count, first + stride) - 1;
            cuts[2 * cell] = classes.lower[first];
            cuts[2 * cell + 1] = classes.upper[last];
            counts[2 * cell + 1] = classes.ends[last] - classes.start(first);
        }
    }

    /** The parameters are not {@linkplain Family#isProper proper} if the values have no fit. */
    static double[] of(Family family, double[] sorted, Classes classes) {
        double[] inside = sorted.clone();
        if (family.isOfPositiveValues() && inside[0] <= 0) {
            Arrays.fill(inside, 0, classes.ends[0], classes.upper[0] / 2);
        }
        double[] start = family.fit(inside);
        return family.isProper(start) ? new GroupedFit(family, classes).climb(start) : start;
    }

    private double[] climb(double[] start) {
        double[] parameters = start;
        double[] chances = chances(parameters);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] move = scoringStep(parameters, chances);
            boolean improved = false;
            for (int halving = 0; move.length > 0 && halving < MOST_HALVINGS && !improved; halving++) {
                double[] next = family.moved(parameters, Math.scalb(move[0], -halving), Math.scalb(move[1], -halving));
                double[] nextChances = chances(next);
                improved = logLikelihood(nextChances) > logLikelihood(chances);
                if (improved) {
                    parameters = next;
                    chances = nextChances;
                }
            }
            if (!improved) {
                break;
            }
        }
        return parameters;
    }

    /** Of at most one unit in each parameter; empty at the maximum. A parameter that is given has no slope, and stays. */
    private double[] scoringStep(double[] parameters, double[] chances) {
        double[] first = chances(family.moved(parameters, DIFFERENCE, 0));
        double[] second = chances(family.moved(parameters, 0, DIFFERENCE));
        int n = IntStream.of(counts).sum();
        double scoreA = 0;
        double scoreB = 0;
        double aa = 0;
        double ab = 0;
        double bb = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            double a = Math.log(first[cell] / chances[cell]) / DIFFERENCE;
            double b = Math.log(second[cell] / chances[cell]) / DIFFERENCE;
            scoreA += counts[cell] * a;
            scoreB += counts[cell] * b;
            aa += n * chances[cell] * a * a;
            ab += n * chances[cell] * a * b;
            bb += n * chances[cell] * b * b;
        }
        aa = aa == 0 ? 1 : aa;
        bb = bb == 0 ? 1 : bb;
        double moveA = (bb * scoreA - ab * scoreB) / (aa * bb - ab * ab);
        double moveB = (aa * scoreB - ab * scoreA) / (aa * bb - ab * ab);
        double longest = Math.max(1, Math.max(Math.abs(moveA), Math.abs(moveB)));
        return Double.isFinite(longest) && moveA * scoreA + moveB * scoreB > TOLERANCE
                ? new double[] {moveA / longest, moveB / longest}
                : new double[0];
    }

    private double[] chances(double[] parameters) {
        Distribution law = family.law(parameters);
        double[] chances = new double[counts.length];
        Chance below = Chance.ZERO;
        for (int cell = 0; cell < chances.length; cell++) {
            boolean isSliver = cell % 2 == 0
                    && cell > 0
                    && cell < cuts.length
                    && cuts[cell] - cuts[cell - 1] < DIFFERENCE * (cuts[cell + 1] - cuts[cell]);
            Chance above = cell == cuts.length ? Chance.ONE : isSliver ? below : law.cdf(cuts[cell]);
            chances[cell] = Math.max(
                    LEAST_CHANCE,
                    above.inLowerHalf() ? above.value() - below.value() : below.complement() - above.complement());
            below = above;
        }
        return chances;
    }

    private double logLikelihood(double[] chances) {
        double sum = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            sum += counts[cell] * Math.log(chances[cell]);
        }
        return sum;
    }
}
