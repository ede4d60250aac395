package org.ordstat.timeseries.clustering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/**
 * Minimises a {@link GarchLikelihood} by {@link BoxNewton}. With β = share · (1 − α) the constraints are a box in
 * (μ, ω, α, share).
 */
public final class GarchSearch {
    public static final int LEAST_LENGTH = 50;
    public static final double MOST_PERSISTENCE = 1 - 1e-6;

    /** Gains in log-likelihood at which a search ends: for an estimate, and for a likelihood ratio. */
    static final double FINE = 1e-10;

    static final double ROUGH = 0.05;
    static final double LEAST_OMEGA = 1e-10;

    private static final double[] LOWER = {Double.NEGATIVE_INFINITY, LEAST_OMEGA, 0, 0};
    private static final double[] UPPER = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, MOST_PERSISTENCE, 1};

    /** Local maxima differ in β. Each gets a start, with the best of these shares of 1 − β as its α. */
    private static final double[] START_BETAS = {0.9, 0.98, 0.6, 0.05, 0.998};

    private static final double[] START_SHARES = {0.1, 0.5, 0.9};

    private static final double[] WIDE_SHARES = {0, 0.3, 0.99};

    /** In volatilities. */
    private static final double OUTLIER = 10;

    private final GarchLikelihood likelihood;

    public GarchSearch(GarchLikelihood likelihood) {
        this.likelihood = likelihood;
    }

    public static void requireLength(int n) {
        if (n < LEAST_LENGTH) {
            throw new InvalidInputException("The series has " + n
                    + " values, too short for a GARCH fit, which needs at least " + LEAST_LENGTH + ".");
        }
    }

    public record Optimum(Coefficients at, double cost, boolean converged) {}

    public Optimum global() {
        Optimum best = settle(roughGlobal().at(), FINE, null);
        if (Arrays.stream(likelihood.residuals(best.at)).allMatch(z -> Math.abs(z) < OUTLIER)) {
            return best;
        }
        // An outlier adds maxima that differ in α and ω too.
        for (double beta : START_BETAS) {
            for (double share : WIDE_SHARES) {
                Optimum other =
                        settle(new Coefficients(0, 0.3 * (1 - beta), share * (1 - beta), beta), ROUGH / 10, best);
                best = other.cost < best.cost ? settle(other.at, FINE, null) : best;
            }
        }
        return best;
    }

    Optimum roughGlobal() {
        Optimum best = near(start(START_BETAS[0]));
        for (int k = 1; k < START_BETAS.length; k++) {
            Optimum other = settle(start(START_BETAS[k]), ROUGH / 10, best);
            best = other.cost < best.cost ? other : best;
        }
        return best;
    }

    Optimum from(Coefficients start) {
        return settle(start, FINE, null);
    }

    Optimum near(Coefficients start) {
        return settle(start, ROUGH, null);
    }

    private Coefficients start(double beta) {
        Coefficients best = Coefficients.standard(0, beta);
        double least = Double.POSITIVE_INFINITY;
        for (double share : START_SHARES) {
            Coefficients candidate = Coefficients.standard(share * (1 - beta), beta);
            double cost = likelihood.cost(candidate);
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /** It gives up once it has come into the valley of an optimum that is {@code known}. */
    private Optimum settle(Coefficients start, double tolerance, @Nullable Optimum known) {
        double room = MOST_PERSISTENCE - start.alpha();
        double[] point = {start.mean(), start.omega(), start.alpha(), room > 0 ? Math.min(1, start.beta() / room) : 0};
        BoxNewton.End end = new BoxNewton(
                        at -> likelihood.cost(coefficients(at)), at -> inBox(at, tolerance == FINE), LOWER, UPPER)
                .settle(point, tolerance, at -> hasReached(known, coefficients(at.point()), at.cost()));
        return new Optimum(coefficients(end.point()), end.cost(), end.converged());
    }

    private static boolean hasReached(@Nullable Optimum known, Coefficients at, double cost) {
        return known != null
                && cost >= known.cost
                && Math.abs(at.beta() - known.at.beta()) < 0.4 * (1 - known.at.beta())
                && Math.abs(at.alpha() - known.at.alpha()) < 0.4 * known.at.alpha();
    }

    private static Coefficients coefficients(double[] point) {
        return new Coefficients(point[0], point[1], point[2], point[3] * (MOST_PERSISTENCE - point[2]));
    }

    /** A rough search looks for valleys, which needs no exact curvature. */
    private Derivatives inBox(double[] point, boolean fine) {

        Derivatives local = fine ? likelihood.derivatives(coefficients(point)) : likelihood.scores(coefficients(point));
        local.toShare(3, point[3], MOST_PERSISTENCE - point[2], 2, -1);
        return local;
    }
}
