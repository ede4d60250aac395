package org.ordstat.maldi.statistic;

/** The upper tail of W = Σ Zₖ²/(πk)², by Smirnov's alternating series of integrals. It keeps its relative accuracy. */
final class CramerVonMises {
    /** Below this, the distribution function is under 1e-17. */
    private static final double CERTAIN = 0.003;

    /** The midpoint rule converges geometrically; this many nodes resolve the peak until the tail underflows. */
    private static final int NODES = 128;

    private static final double[] OFFSETS = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];

    static {
        // The substitution s = (2k − 1)π + π sin²(θ/2) removes the poles at both ends.
        for (int node = 0; node < NODES; node++) {
            double angle = Math.PI * (node + 0.5) / NODES;
            OFFSETS[node] = Math.PI * Math.pow(Math.sin(angle / 2), 2);
            double toNearerEnd = Math.min(OFFSETS[node], Math.PI * Math.pow(Math.cos(angle / 2), 2));
            WEIGHTS[node] = Math.PI / NODES * Math.sin(angle) / Math.sqrt(Math.sin(toNearerEnd));
        }
    }

    private CramerVonMises() {}

    /** The chance that W exceeds its mean by z standard deviations. */
    static double standardisedTail(double z) {
        return tail(1.0 / 6 + z / Math.sqrt(45));
    }

    /** (2/π) Σ (−1)ᵏ⁺¹ ∫ exp(−xs²/2) / √(−s sin s) ds, from (2k − 1)π to 2kπ. */
    static double tail(double x) {
        if (x <= CERTAIN) {
            return 1;
        }
        double sum = 0;
        for (int k = 1; ; k++) {
            double term = 0;
            for (int node = 0; node < NODES; node++) {
                double s = (2 * k - 1) * Math.PI + OFFSETS[node];
                term += WEIGHTS[node] * Math.exp(-x * s * s / 2) / Math.sqrt(s);
            }
            sum += k % 2 == 1 ? term : -term;
            if (!(term > 1e-17 * sum)) {
                return Math.min(1, sum);
            }
        }
    }
}
