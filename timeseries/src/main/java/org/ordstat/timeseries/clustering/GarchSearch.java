package org.ordstat.timeseries.clustering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.spi.InvalidInputException;

/**
 * Minimises a {@link GarchLikelihood} by damped Newton steps. With β = share · (1 − α) the constraints are a box in
 * (μ, ω, α, share), so a coefficient can rest exactly on its bound.
 */
public final class GarchSearch {
    public static final int LEAST_LENGTH = 50;
    public static final double MOST_PERSISTENCE = 1 - 1e-6;

    /** Gains in log-likelihood at which a search ends: for an estimate, and for a likelihood ratio. */
    private static final double FINE = 1e-10;

    private static final double ROUGH = 0.05;
    private static final double LEAST_OMEGA = 1e-10;
    private static final int MOST_STEPS = 200;
    private static final int MOST_TRIALS = 30;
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
        double cost = likelihood.cost(coefficients(point));
        for (int step = 0; step < MOST_STEPS && !hasReached(known, coefficients(point), cost); step++) {
            Chunks.stopIfInterrupted();
            GarchLikelihood.Derivatives local = inBox(point);
            double before = cost;
            double damping = 0;
            for (int trial = 0; trial < MOST_TRIALS && cost == before; trial++) {
                double[] move = newtonMove(local, point, damping);
                if (move.length > 0) {
                    double[] next = new double[4];
                    for (int j = 0; j < 4; j++) {
                        next[j] = Math.max(LOWER[j], Math.min(UPPER[j], point[j] + move[j]));
                    }
                    double nextCost = likelihood.cost(coefficients(next));
                    if (nextCost < cost) {
                        point = next;
                        cost = nextCost;
                    }
                    if (damping == 0 && Math.abs(Dots.dot(local.gradient, move)) < 2 * tolerance) {
                        return new Optimum(coefficients(point), cost, true);
                    }
                }
                damping = Math.max(1e-3, 8 * damping);
            }
            // A flat ridge, as of β when α is 0, has no Newton step and nothing left to gain.
            if (before - cost < 1e-2 * tolerance) {
                return new Optimum(coefficients(point), cost, true);
            }
        }
        return new Optimum(coefficients(point), cost, false);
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

    /** The chain rule from β to its share. */
    private GarchLikelihood.Derivatives inBox(double[] point) {
        GarchLikelihood.Derivatives local = likelihood.derivatives(coefficients(point), false);
        double room = MOST_PERSISTENCE - point[2];
        double[][] hessian = local.hessian;
        for (double[] row : hessian) {
            row[2] -= point[3] * row[3];
            row[3] *= room;
        }
        for (int j = 0; j < 4; j++) {
            hessian[2][j] -= point[3] * hessian[3][j];
            hessian[3][j] *= room;
        }
        hessian[2][3] -= local.gradient[3];
        hessian[3][2] -= local.gradient[3];
        local.gradient[2] -= point[3] * local.gradient[3];
        local.gradient[3] *= room;
        return local;
    }

    /** A coordinate that is pressed against its bound stays. Empty if the damped Hessian is not positive definite. */
    private static double[] newtonMove(GarchLikelihood.Derivatives local, double[] point, double damping) {
        boolean[] held = new boolean[4];
        for (int j = 0; j < 4; j++) {
            held[j] = point[j] == (local.gradient[j] > 0 ? LOWER[j] : UPPER[j]) || local.hessian[j][j] == 0;
        }
        double[][] system = new double[4][4];
        double[] move = new double[4];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                system[i][j] = held[i] || held[j] ? 0 : local.hessian[i][j];
            }
            system[i][i] += held[i] ? 1 : damping * Math.abs(system[i][i]);
            move[i] = held[i] ? 0 : -local.gradient[i];
        }
        return SmallSystem.solve(system, move) ? move : new double[0];
    }
}
