package org.ordstat.stress.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * The plane of the loss vector and λ in whitened coordinates, which holds the most likely scenario (Theorem 3 of von
 * Schroeder's thesis). Its first axis is the loss vector's.
 */
public final class LossPlane {
    /** Stands for 0, where the slope of a generator with a cusp is undefined. */
    private static final double ORIGIN = 1e-150;

    private static final double FIRST_STEP = 1e-3;
    private static final double GROWTH = 1.5;
    private static final double FARTHEST = 1e100;

    private final Shape shape;
    private final double[] axis;
    private final double[] rest;
    private final double level;
    private final double along;
    private final double across;

    /** The highest point with enough loss, and whether it lies on the boundary. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Peak(double[] point, boolean binding) {}

    /** The scenarios y with lossᵀy ≥ gap. */
    public LossPlane(Shape shape, double[] loss, double[] skewness, double gap) {
        this.shape = shape;
        axis = Vectors.times(1 / Vectors.norm(loss), loss);
        level = gap / Vectors.norm(loss);
        if (!(Math.abs(level) < 1e50)) {
            throw new InvalidInputException(
                    "The loss lies " + level + " scale units from the location, but must lie within 1e50.");
        }
        along = Dots.dot(axis, skewness);
        double[] off = Vectors.plus(skewness, -along, axis);
        // Once more, as what is left of a parallel λ is rounding that may point anywhere.
        rest = Vectors.plus(off, -Dots.dot(axis, off), axis);
        across = Vectors.norm(rest);
    }

    public double logProbability() {
        return level >= 0
                ? Math.min(0, shape.logExceedance(level, along, across))
                : Logs.complement(Math.min(0, shape.logExceedance(-level, -along, across)));
    }

    /** The best of the maxima on the boundary, and of the modes that lose enough. Every mode lies on the ray of λ. */
    public Peak peak() {
        double highest = Double.NEGATIVE_INFINITY;
        Peak best = new Peak(point(level, 0), true);
        for (double t : maxima(level, along * level, across)) {
            double height = shape.logDensity(level * level + t * t, along * level + across * t);
            if (height > highest) {
                highest = height;
                best = new Peak(point(level, t), true);
            }
        }
        double length = Math.hypot(along, across);
        for (double t : maxima(0, 0, length)) {
            double share = length == 0 ? 0 : t / length;
            double height = shape.logDensity(t * t, length * t);
            if (share * along >= level && height >= highest) {
                highest = height;
                best = new Peak(point(share * along, share * across), false);
            }
        }
        return best;
    }

    private double[] point(double first, double second) {
        return Vectors.plus(Vectors.times(first, axis), across == 0 ? 0 : second / across, rest);
    }

    /** The local maxima over t ≥ 0 where q = offset² + t² and the tilt is tilt + rate·t. A plugin's shape may have several. */
    private List<Double> maxima(double offset, double tilt, double rate) {
        if (rate == 0) {
            return List.of(0.0);
        }
        DoubleUnaryOperator slope =
                t -> Math.max(-FARTHEST, shape.slope(offset * offset + t * t, tilt + rate * t, 2 * t, rate));
        List<Double> maxima = new ArrayList<>();
        boolean rising = slope.applyAsDouble(ORIGIN) > 0;
        if (!rising) {
            maxima.add(0.0);
        }
        double from = ORIGIN;
        for (double to = FIRST_STEP / Math.max(1, rate); rising || to < 30 * (1 + Math.abs(offset)); to *= GROWTH) {
            if (to > FARTHEST) {
                throw new InvalidInputException("The density has no maximum: its generator must decrease.");
            }
            boolean stillRising = slope.applyAsDouble(to) > 0;
            if (rising && !stillRising) {
                maxima.add(new BrentSolver(1e-15, 1e-16 * to, 0).findRoot(slope, from, to));
            }
            rising = stillRising;
            from = to;
        }
        return maxima;
    }
}
