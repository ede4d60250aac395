package org.ordstat.mixture.copula;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.mixture.special.Interpolant;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Chance;

/** The quantiles and the density of a standard margin at many points. An instance is for one thread. */
public final class CopulaMargin {
    /** Of a piece of the table, in log-odds. */
    private static final double WIDTH = 3;

    private static final int PIECES = 12;

    /** A table takes about this many quantiles to make. */
    private static final int MOST_SOLVED = 100;

    private final GammaMixture square;
    private final Kernel kernel;
    private final DoubleUnaryOperator logSquare;

    public CopulaMargin(MixingLaw law, long points) {
        square = new GammaMixture(law, 1);
        kernel = points > MOST_SOLVED ? Kernel.interpolated(law, 1) : Kernel.exact(law, 1);
        DoubleUnaryOperator solved = piece -> square.logQuantile(
                new Chance(1 / (1 + Math.exp(-WIDTH * piece)), Math.exp(-Logs.add(0, WIDTH * piece))));
        logSquare = points > MOST_SOLVED ? new Interpolant(solved, -PIECES, PIECES, 1e-9, 0)::at : solved;
    }

    public double quantile(double p) {
        double logOdds = Math.log(Math.abs(2 * p - 1)) - Math.log(2 * Math.min(p, 1 - p));
        return p == 0.5 ? 0 : Math.copySign(Math.exp(0.5 * logSquare.applyAsDouble(logOdds / WIDTH)), p - 0.5);
    }

    public double logDensity(double x) {
        return kernel.log(x * x) - Normal.LOG_ROOT_TWO_PI;
    }

    public List<Caveat> caveats() {
        return kernel.isDoubtful() ? List.of(Kernel.OUT_OF_REACH) : square.caveats();
    }
}
