package org.ordstat.stress.shape;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.stress.contract.StressRules;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.stress.special.LogQuadrature;

/** The skew-elliptical density 2·g(q)·G(s) of Definition 3 in von Schroeder's thesis, normalised by quadrature. */
public final class GeneralShape implements Shape {
    /** Rings of less density than e to this power add nothing that a double can hold. */
    private static final double NEGLIGIBLE_LOG = -2000;

    private final Generator generator;
    private final Skewing skewing;
    private final int dimension;
    private final double logMass;

    public GeneralShape(Generator generator, Skewing skewing, int dimension) {
        StressRules.checked(generator, dimension, Probe.GLANCE);
        StressRules.checked(skewing, Probe.GLANCE);
        this.generator = generator;
        this.skewing = skewing;
        this.dimension = dimension;
        logMass = logIntegralOver(dimension, 0);
        if (!Double.isFinite(logMass)) {
            throw new InvalidInputException("The generator gives no density in " + dimension
                    + " dimensions: its integral is not a positive, finite number.");
        }
    }

    /** log ∫ g(q + |w|²) dw over so many dimensions. */
    private double logIntegralOver(int free, double q) {
        if (free == 0) {
            return generator.logValue(q, dimension);
        }
        return Logs.LN_2
                + free / 2.0 * Math.log(Math.PI)
                - LogGamma.value(free / 2.0)
                + LogQuadrature.halfLine(r -> (free - 1) * Math.log(r) + generator.logValue(q + r * r, dimension));
    }

    @Override
    public double logDensity(double q, double tilt) {
        return Logs.LN_2 + generator.logValue(q, dimension) - logMass + skewing.logCdf(tilt);
    }

    @Override
    public double slope(double q, double tilt, double qRate, double tiltRate) {
        return generator.logSlope(q, dimension) * qRate + skewing.logSlope(tilt) * tiltRate;
    }

    /** In polar coordinates on the plane of the axis and λ. */
    @Override
    public double logExceedance(double level, double along, double across) {
        if (dimension == 1) {
            return LogQuadrature.halfLine(
                    excess -> logDensity((level + excess) * (level + excess), along * (level + excess)));
        }
        return LogQuadrature.halfLine(excess -> {
            double radius = level + excess;
            double logRing = Logs.LN_2 + Math.log(radius) + logIntegralOver(dimension - 2, radius * radius) - logMass;
            if (logRing < NEGLIGIBLE_LOG) {
                return Double.NEGATIVE_INFINITY;
            }
            double widest = Math.atan2(Math.sqrt(excess * (radius + level)), level);
            // G may be all but a step where the tilt changes sign.
            double step = Math.max(-widest, Math.min(widest, Math.atan2(-along, across)));
            DoubleUnaryOperator tilted =
                    angle -> skewing.logCdf(radius * (along * Math.cos(angle) + across * Math.sin(angle)));
            return logRing
                    + Logs.add(
                            LogQuadrature.between(-widest, step, tilted), LogQuadrature.between(step, widest, tilted));
        });
    }
}
