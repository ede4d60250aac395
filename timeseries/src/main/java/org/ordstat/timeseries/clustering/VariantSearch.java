package org.ordstat.timeseries.clustering;

import static org.ordstat.timeseries.clustering.GarchSearch.MOST_PERSISTENCE;
import static org.ordstat.timeseries.clustering.VariantLikelihood.AR;
import static org.ordstat.timeseries.clustering.VariantLikelihood.BETA;
import static org.ordstat.timeseries.clustering.VariantLikelihood.DF;
import static org.ordstat.timeseries.clustering.VariantLikelihood.GAMMA;
import static org.ordstat.timeseries.clustering.VariantLikelihood.MA;
import static org.ordstat.timeseries.clustering.VariantLikelihood.MEAN;
import static org.ordstat.timeseries.clustering.VariantLikelihood.OMEGA;
import static org.ordstat.timeseries.clustering.VariantLikelihood.REACTION;

import java.util.List;
import java.util.function.Predicate;

/**
 * Fits any {@link Variant} to a standardised series. The constraints are a box once β is a share of what the reaction
 * leaves of 1, γ a share of twice the reaction, and ν is searched as 1/ν.
 */
public final class VariantSearch {
    public static final double LEAST_DF = 2.05;
    public static final double MOST_DF = 500;

    private static final double MOST_ROOT = 0.999;
    private static final double START_DF = 8;
    private static final double[] LOWER = {
        Double.NEGATIVE_INFINITY, -MOST_ROOT, -MOST_ROOT, GarchSearch.LEAST_OMEGA, 0, -1, 0, 1 / MOST_DF
    };
    private static final double[] UPPER = {
        Double.POSITIVE_INFINITY, MOST_ROOT, MOST_ROOT, Double.POSITIVE_INFINITY, MOST_PERSISTENCE, 1, 1, 1 / LEAST_DF
    };

    /** Local maxima differ in β, and the Gaussian fit's may be one that an outlier made. */
    private static final List<Coefficients> STARTS = List.of(
            Coefficients.standard(0.08, 0.9), Coefficients.standard(0.015, 0.98), Coefficients.standard(0.2, 0.4));

    /** Returns are near white noise, which is the whole line ma = −ar. Local maxima lie along it. */
    private static final double[] START_ROOTS = {-0.9, -0.5, 0.5, 0.9};

    private final double[] values;
    private final Variant variant;
    private final VariantLikelihood likelihood;

    public record Maximum(Dynamics at, double cost, boolean converged) {
        static Maximum of(GarchSearch.Optimum plain) {
            return new Maximum(Dynamics.of(plain.at()), plain.cost(), plain.converged());
        }
    }

    public VariantSearch(double[] values, Variant variant) {
        this.values = values;
        this.variant = variant;
        likelihood = new VariantLikelihood(values, variant);
    }

    public Maximum global() {
        GarchSearch plain = new GarchSearch(new GarchLikelihood(values));
        if (variant.equals(Variant.PLAIN)) {
            return Maximum.of(plain.global());
        }
        Maximum best = from(start(plain.global().at(), 0));
        for (Coefficients start : STARTS) {
            best = better(best, start(start, 0));
        }
        if (variant.leverage() && best.at.reaction() == 0) {
            // With no reaction γ cannot move, though one sign alone might react.
            best = better(better(best, start(STARTS.get(0), 1)), start(STARTS.get(0), -1));
        }
        if (variant.arma()) {
            Dynamics at = best.at;
            for (double root : START_ROOTS) {
                best = better(
                        best,
                        new Dynamics(at.mean(), root, -root, at.omega(), at.alpha(), at.gamma(), at.beta(), at.df()));
            }
        }
        return best;
    }

    /** The maximum that is reached from this start. */
    public Maximum from(Dynamics start) {
        return variant.equals(Variant.PLAIN)
                ? Maximum.of(new GarchSearch(new GarchLikelihood(values))
                        .from(new Coefficients(start.mean(), start.omega(), start.alpha(), start.beta())))
                : settle(start, GarchSearch.FINE, end -> false);
    }

    private Dynamics start(Coefficients plain, double tilt) {
        return new Dynamics(
                plain.mean(),
                0,
                0,
                plain.omega(),
                plain.alpha() * (1 - tilt),
                2 * plain.alpha() * tilt,
                plain.beta(),
                variant.student() ? START_DF : Double.POSITIVE_INFINITY);
    }

    private Maximum better(Maximum best, Dynamics start) {
        Maximum other = settle(
                start,
                GarchSearch.ROUGH / 10,
                end -> end.cost() >= best.cost && isNear(dynamics(end.point()), best.at));
        return other.cost < best.cost ? from(other.at) : best;
    }

    private static boolean isNear(Dynamics at, Dynamics known) {
        return Math.abs(at.beta() - known.beta()) < 0.4 * (1 - known.beta())
                && Math.abs(at.reaction() - known.reaction()) < 0.4 * known.reaction()
                && Math.abs(at.ar() - known.ar()) < 0.1;
    }

    private Maximum settle(Dynamics start, double tolerance, Predicate<BoxNewton.End> isKnown) {
        double reaction = start.reaction();
        double[] point = {
            start.mean(),
            start.ar(),
            start.ma(),
            start.omega(),
            reaction,
            reaction > 0 ? start.gamma() / (2 * reaction) : 0,
            reaction < MOST_PERSISTENCE ? start.beta() / (MOST_PERSISTENCE - reaction) : 0,
            1 / start.df()
        };
        BoxNewton.End end = new BoxNewton(at -> likelihood.cost(dynamics(at)), this::inBox, LOWER, UPPER)
                .settle(point, tolerance, isKnown);
        return new Maximum(dynamics(end.point()), end.cost(), end.converged());
    }

    private Dynamics dynamics(double[] point) {
        double reaction = point[REACTION];
        return new Dynamics(
                point[MEAN],
                point[AR],
                point[MA],
                point[OMEGA],
                reaction * (1 - point[GAMMA]),
                2 * reaction * point[GAMMA],
                point[BETA] * (MOST_PERSISTENCE - reaction),
                variant.student() ? 1 / point[DF] : Double.POSITIVE_INFINITY);
    }

    private Derivatives inBox(double[] point) {
        Derivatives local = likelihood.derivatives(dynamics(point));
        local.toShare(BETA, point[BETA], MOST_PERSISTENCE - point[REACTION], REACTION, -1);
        local.toShare(GAMMA, point[GAMMA], 2 * point[REACTION], REACTION, 2);
        if (variant.student()) {
            local.toInverse(DF, 1 / point[DF]);
        }
        return local;
    }
}
