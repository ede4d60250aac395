package org.ordstat.homogeneity.kernel;

import java.util.function.DoubleBinaryOperator;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Chunks;

/**
 * Integrates a function of two kernel densities over the range of both samples, by Gauss-Legendre panels. A panel is
 * as narrow as the bandwidth of a sample that is near, and widens away from the values.
 */
public final class RangeIntegral {
    private static final double[] NODES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263
    };
    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
    };

    /** In bandwidths. Farther from every value, both densities are below e⁻²⁰⁰ and the gap is skipped. */
    private static final double FAR = 20;

    /** In bandwidths. Farther from a sample, a panel may take a quarter of the way to here. */
    private static final double NEAR = 6;

    private final KernelDensity p;
    private final KernelDensity q;
    private final Resolution resolution;
    private final DoubleBinaryOperator integrand;

    private RangeIntegral(KernelDensity p, KernelDensity q, Resolution resolution, DoubleBinaryOperator integrand) {
        this.p = p;
        this.q = q;
        this.resolution = resolution;
        this.integrand = integrand;
    }

    /** The integrand takes log p and log q, and must scale with the densities, as q·f(p/q) does. */
    public static double of(KernelDensity p, KernelDensity q, Resolution resolution, DoubleBinaryOperator integrand) {
        return new RangeIntegral(p, q, resolution, integrand).overAllRuns();
    }

    private double overAllRuns() {
        double margin = FAR * Math.max(p.bandwidth(), q.bandwidth());
        double[] x = p.values();
        double[] y = q.values();
        double least = Math.min(x[0], y[0]);
        double range = Math.max(x[x.length - 1], y[y.length - 1]) - least;
        if (range <= 4 * margin) {
            return over(least, 0, range);
        }
        double[] pooled = Samples.merged(x, y);
        double sum = 0;
        for (int from = 0, to; from < pooled.length; from = to) {
            Chunks.stopIfInterrupted();
            to = Lattice.endOfRun(pooled, from, 2 * margin);
            double length = pooled[to - 1] - pooled[from];
            sum += over(pooled[from], from == 0 ? 0 : -margin, to == pooled.length ? length : length + margin);
        }
        return sum;
    }

    private double over(double anchor, double from, double to) {
        double sum = 0;
        for (double start = from, end; start < to; start = end) {
            double allowed = Math.min(panel(p, anchor, start), panel(q, anchor, start));
            end = Math.min(to, Math.max(start + allowed, Math.nextUp(start)));
            double logWidth = Math.log(end - start);
            for (int i = 0; i < NODES.length; i++) {
                double offset = start + NODES[i] * (end - start);
                sum += WEIGHTS[i]
                        * integrand.applyAsDouble(p.log(anchor, offset) + logWidth, q.log(anchor, offset) + logWidth);
            }
        }
        return sum;
    }

    private double panel(KernelDensity density, double anchor, double offset) {
        return density.bandwidth()
                * Math.max(resolution.panelInBandwidths, (density.distance(anchor, offset) - NEAR) / 4);
    }
}
