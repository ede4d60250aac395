package org.ordstat.numerics.ranks;

import org.ordstat.numerics.Normal;

/**
 * The chance that a sum of scores drawn without replacement is at least some value. Each value is taken by its own coin,
 * the coins are tilted until the expected count and sum are those asked for, and the count is conditioned on (Skovgaard,
 * "Saddlepoint expansions for conditional distributions").
 *
 * @param free the variance of the count under the tilt: how many values are in doubt
 * @param decay how fast the logarithm of the chance falls with the sum there
 */
record Saddlepoint(double tail, double free, double decay) {
    private static final int MOST_STEPS = 100;

    /** {@code least} lies strictly between the least and the greatest sum. */
    static Saddlepoint of(Ties ties, long[] scores, long least) {
        int[] sizes = ties.sizes();
        long span = 0;
        double mean = 0;
        for (int block = 0; block < scores.length; block++) {
            span = gcd(span, scores[block] - scores[0]);
            mean += (double) sizes[block] * (double) scores[block] / ties.total();
        }
        double[] centred = new double[scores.length];
        for (int block = 0; block < scores.length; block++) {
            centred[block] = (double) scores[block] - mean;
        }
        // Half way between the least sum that counts and the one below it.
        double target = (double) (least + Math.floorMod(ties.first() * scores[0] - least, span))
                - 0.5 * (double) span
                - ties.first() * mean;
        Coins fair =
                new Coins(ties, centred, target, Math.log((double) ties.first() / (ties.total() - ties.first())), 0);
        double z = target / Math.sqrt(fair.sumVariance);
        if (Math.abs(z) < 0.02) {
            return new Saddlepoint(Normal.cdf(-z), fair.countVariance, 0);
        }
        Coins tilted = fair;
        for (int step = 0; step < MOST_STEPS && tilted.decrement() > 1e-10; step++) {
            tilted = tilted.improved();
        }
        double root = Math.copySign(Math.sqrt(2 * (fair.objective - tilted.objective)), z);
        double slope = 2
                * Math.sinh(tilted.perScore * (double) span / 2)
                / (double) span
                * Math.sqrt(tilted.determinant() / fair.countVariance);
        double tail = Normal.cdf(-root - Math.log(slope / root) / root);
        return Double.isNaN(tail)
                ? new Saddlepoint(Normal.cdf(-z), 0, 0)
                : new Saddlepoint(tail, tilted.countVariance, tilted.perScore);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Coins with the log-odds base + perScore · score, and the convex function that the right ones minimise. */
    private static final class Coins {
        private final Ties ties;
        private final double[] scores;
        private final double target;
        private final double base;
        private final double perScore;
        private double objective;
        private double countExcess;
        private double sumExcess;
        private double countVariance;
        private double covariance;
        private double sumVariance;

        Coins(Ties ties, double[] scores, double target, double base, double perScore) {
            this.ties = ties;
            this.scores = scores;
            this.target = target;
            this.base = base;
            this.perScore = perScore;
            objective = -base * ties.first() - perScore * target;
            countExcess = -ties.first();
            sumExcess = -target;
            for (int block = 0; block < scores.length; block++) {
                double logOdds = base + perScore * scores[block];
                double odds = Math.exp(-Math.abs(logOdds));
                double likelier = 1 / (1 + odds);
                double size = ties.sizes()[block];
                double taken = size * (logOdds > 0 ? likelier : odds * likelier);
                double variance = size * odds * likelier * likelier;
                objective += size * (Math.max(0, logOdds) - Math.log(likelier));
                countExcess += taken;
                sumExcess += taken * scores[block];
                countVariance += variance;
                covariance += variance * scores[block];
                sumVariance += variance * scores[block] * scores[block];
            }
        }

        double determinant() {
            return countVariance * sumVariance - covariance * covariance;
        }

        private double baseStep() {
            return (covariance * sumExcess - sumVariance * countExcess) / determinant();
        }

        private double perScoreStep() {
            return (covariance * countExcess - countVariance * sumExcess) / determinant();
        }

        double decrement() {
            return -(countExcess * baseStep() + sumExcess * perScoreStep());
        }

        /** A damped Newton step. One that is small already is taken whole, as rounding hides its gain. */
        Coins improved() {
            for (double share = 1; ; share /= 2) {
                Coins next =
                        new Coins(ties, scores, target, base + share * baseStep(), perScore + share * perScoreStep());
                if (next.objective < objective || decrement() < 1e-4 || share < 1e-9) {
                    return next;
                }
            }
        }
    }
}
