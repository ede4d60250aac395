package org.ordstat.numerics.ranks;

/**
 * How far the law of a rank sum is from normal. Its cumulants give Cramér's factor on a normal tail, exp(γz³/6 + cz⁴).
 *
 * @param quartic c
 * @param coarseness the step between the sum's likely values, in deviations
 */
public record RankSumShape(double deviation, double skewness, double quartic, double coarseness) {
    public static RankSumShape of(Ties ties) {
        long[] scores = ties.scores();
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int block = 0; block < scores.length; block++) {
            double square = (double) scores[block] * (double) scores[block];
            second += ties.sizes()[block] * square;
            third += ties.sizes()[block] * square * (double) scores[block];
            fourth += ties.sizes()[block] * square * square;
        }
        double total = ties.total();
        double share = ties.first() / total;
        double spread = share * (1 - share);
        double skewness = (1 - 2 * share) * third / (Math.sqrt(spread) * Math.pow(second, 1.5));
        double kurtosis =
                ((1 - 6 * spread) * fourth / (second * second) - 3 * Math.pow(1 - 2 * share, 2) / total) / spread;
        double deviation = Math.sqrt(spread * second * total / (total - 1));
        int largest = ties.largest();
        double gap = Math.abs((double) scores[largest]) * total / (total - ties.sizes()[largest]);
        double besideLargest = second - ties.sizes()[largest] * gap * Math.abs((double) scores[largest]);
        // The other values blur the steps of the largest block, unless they are few or tied themselves.
        boolean blurred = spread * besideLargest > 4 * gap * gap;
        double step = blurred ? Math.min(ties.sizes()[largest], 2 * total / scores.length) : gap;
        return new RankSumShape(deviation, skewness, kurtosis / 24 - skewness * skewness / 8, step / deviation);
    }

    /** A bound on the logarithm of the error of a normal tail at z deviations. */
    double drift(double z) {
        double far = 1 + Math.abs(z);
        return Math.abs(skewness) * Math.pow(far, 3) / 6 + Math.abs(quartic) * Math.pow(far, 4) + coarseness * far / 2;
    }
}
