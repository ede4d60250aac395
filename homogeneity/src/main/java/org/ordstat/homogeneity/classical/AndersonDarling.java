package org.ordstat.homogeneity.classical;

import java.util.Optional;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.ranks.Limit;
import org.ordstat.numerics.ranks.RankTest;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.InvalidInputException;

/** The test of Scholz and Stephens, "K-sample Anderson-Darling tests", for two samples and with midranks. */
public final class AndersonDarling implements RankTest {
    private static final double LIMIT_DEVIATION = Math.sqrt(2 * (Math.PI * Math.PI - 9) / 3);

    /** The limit law has less than 1e-19 below this. */
    private static final double LEAST = 0.025;

    /** Enough for full accuracy until the tail underflows. */
    private static final int NODES = 256;

    private final Ties ties;
    private final double[] weights;
    private final double observed;

    public AndersonDarling(Ties ties, int[] split) {
        Checks.count("For the Anderson-Darling test, the number of values", ties.total(), 4, Integer.MAX_VALUE);
        if (ties.sizes().length == 1) {
            throw new InvalidInputException("All values are equal, so the Anderson-Darling statistic is undefined.");
        }
        this.ties = ties;
        double total = ties.total();
        double factor = (total - 1) / (total * ties.first() * (total - ties.first()));
        weights = new double[split.length];
        double below = 0;
        for (int block = 0; block < weights.length; block++) {
            double tie = ties.sizes()[block];
            double middle = below + tie / 2;
            weights[block] = factor * tie / (middle * (total - middle) - total * tie / 4);
            below += tie;
        }
        observed = strength(split);
    }

    @Override
    public Ties ties() {
        return ties;
    }

    @Override
    public double observed() {
        return observed;
    }

    /** The midrank statistic. */
    @Override
    public double strength(int[] split) {
        double sum = 0;
        double excessBelow = 0;
        for (int block = 0; block < split.length; block++) {
            double own = (double) ties.total() * split[block] - (double) ties.first() * ties.sizes()[block];
            double excess = excessBelow + own / 2;
            sum += weights[block] * excess * excess;
            excessBelow += own;
        }
        return sum;
    }

    /** Their T. */
    public double standardised() {
        return (observed - 1) / Math.sqrt(variance(ties.first(), ties.total() - ties.first()));
    }

    /** The law is that of untied values. With two distinct values, one term has all the variance: twice the first's. */
    @Override
    public Optional<Limit> limit() {
        return Optional.of(Limit.ofSquares(
                limitTail(1 + standardised() * LIMIT_DEVIATION), ties, Math.min(1, 3 * ties.tiedShare())));
    }

    /** Their variance formula at k = 2, with its letters. */
    private static double variance(int n, int m) {
        double total = n + m;
        double reciprocals = 1.0 / n + 1.0 / m;
        double h = 0;
        double g = 0;
        for (int i = 1; i <= n + m - 2; i++) {
            h += 1 / (total - i);
            g += h / (i + 1);
        }
        h += 1;
        double a = 4 * g - 6 + (10 - 6 * g) * reciprocals;
        double b = 4 * (2 * g - 4) + 16 * h + (2 * g - 14 * h - 4) * reciprocals - 8 * h + 4 * g - 6;
        double c = 4 * (6 * h + 2 * g - 2) + 2 * (4 * h - 4 * g + 6) + (2 * h - 6) * reciprocals + 4 * h;
        double d = 4 * (2 * h + 6) - 8 * h;
        return (((a * total + b) * total + c) * total + d) / ((total - 1) * (total - 2) * (total - 3));
    }

    /**
     * P(Σ χ²ⱼ/(j(j + 1)) &gt; x) by Smirnov's formula, an alternating sum of integrals between the eigenvalues. With
     * y = s(s + 1), the k-th is ∫ e^(−xy/2)·(2s + 1)/√(π·y·|sin πs|) ds from 2k − 1 to 2k.
     */
    static double limitTail(double x) {
        if (x < LEAST) {
            return 1;
        }
        double tail = 0;
        double term = 1;
        for (int k = 1; term > 1e-17 * tail; k++) {
            term = 0;
            // Putting s = 2k − 1 + sin²(angle/2) removes both poles, and leaves a periodic integrand.
            for (int node = 0; node < NODES; node++) {
                double angle = Math.PI * (node + 0.5) / NODES;
                double part = Math.pow(Math.sin(angle / 2), 2);
                double s = 2 * k - 1 + part;
                double y = s * (s + 1);
                double sine = Math.sin(Math.PI * Math.min(part, Math.pow(Math.cos(angle / 2), 2)));
                term += Math.exp(-x * y / 2) * (2 * s + 1) * Math.sin(angle) / Math.sqrt(Math.PI * y * sine);
            }
            term *= Math.PI / (2 * NODES);
            tail += k % 2 == 1 ? term : -term;
        }
        return tail;
    }
}
