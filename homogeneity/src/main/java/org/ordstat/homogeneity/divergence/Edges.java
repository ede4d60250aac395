package org.ordstat.homogeneity.divergence;

import java.util.List;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** Where a density ends sharply, as that of waiting times does at 0. A kernel blurs such an edge. */
final class Edges {
    /** Kernels put about half a value's mass beyond each end of a normal sample. So many distinct values show an edge. */
    private static final double SPILLED = 3.5;

    /** So many values of one sample beyond an edge of the other, and this share of them, are no accident. */
    private static final int FEWEST_BEYOND = 20;

    private static final double SMALLEST_SHARE_BEYOND = 0.05;

    private boolean any;
    private boolean crossed;

    /** Of two sorted samples, with the bandwidth of each. */
    Edges(List<Double> bandwidths, double[] x, double[] y) {
        inspect(x, bandwidths.get(0), y);
        inspect(y, bandwidths.get(1), x);
    }

    private void inspect(double[] own, double bandwidth, double[] other) {
        for (int direction : new int[] {-1, 1}) {
            double end = own[direction < 0 ? 0 : own.length - 1];
            if (Vectors.sum(
                            own.length,
                            i -> i > 0 && own[i] == own[i - 1] ? 0 : Normal.cdf(direction * (own[i] - end) / bandwidth))
                    > SPILLED) {
                any = true;
                crossed |= Indices.count(other.length, i -> direction * (other[i] - end) > 0)
                        >= Math.max(FEWEST_BEYOND, SMALLEST_SHARE_BEYOND * other.length);
            }
        }
    }

    /** The two kernels then blur one edge by different amounts, which passes for a difference. */
    boolean areShared() {
        return any && !crossed;
    }

    List<Caveat> caveats() {
        return crossed
                ? List.of(
                        Caveat.doubt(
                                CaveatKind.DEGENERATE,
                                "One sample ends sharply where the other goes on. The estimate blurs that edge, so the divergence is larger, and an unbounded one may be infinite. Compare the samples within their common range, or demix them."))
                : List.of();
    }
}
