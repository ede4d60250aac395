package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** The fitted ratio Σ θ·kernel. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KernelSum(Basis basis, double[] logTheta, OptionalDouble penalty) implements DensityRatio {
    /** No sample that fits in memory can show a ratio of more than e to this power. */
    private static final double IMPLAUSIBLE = 21;

    @Override
    public double log(double value) {
        return basis.logSum(logTheta, value);
    }

    @Override
    public List<Double> bandwidths() {
        return List.of(basis.bandwidth());
    }

    @Override
    public List<Double> theta() {
        return Arrays.stream(logTheta).map(Math::exp).boxed().toList();
    }

    @Override
    public List<Caveat> caveats() {
        double largest = Basis.largest(logTheta);
        if (largest == Double.NEGATIVE_INFINITY) {
            return List.of(Caveat.doubt(
                    CaveatKind.DEGENERATE, "The penalty is so large that the fitted ratio is 0 everywhere."));
        }
        return largest > IMPLAUSIBLE
                ? List.of(Caveat.doubt(
                        CaveatKind.RULED_BY_FEW_VALUES,
                        "The second sample has no value near some centres, so the fitted ratio is huge there and"
                                + " the estimate is unreliable. A larger bandwidth helps."))
                : List.of();
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    public List<String> warnings() {
        return Caveat.messages(caveats());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("centres", logTheta.length)
                .with("bandwidth", basis.bandwidth())
                .with("penalty", penalty)
                .toString();
    }
}
