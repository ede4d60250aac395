package org.ordstat.timeseries.estimation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/** Fits any {@link Variant} to a standardised series, by {@link BoxNewton} from several starts, as the likelihood may have several maxima. */
public final class GarchSearch {
    public static final int LEAST_LENGTH = 50;
    public static final double MOST_PERSISTENCE = 1 - 1e-6;
    public static final double LEAST_DF = 2.05;
    public static final double MOST_DF = 500;

    /** Gains in log-likelihood at which a search ends: for an estimate, for a likelihood ratio, and to tell valleys apart. */
    private static final double FINE = 1e-10;

    private static final double ROUGH = 0.05;
    private static final double VALLEY = ROUGH / 10;

    /** Local maxima differ in β. Each gets a start, with the best of these shares of 1 − β as its α. */
    private static final double[] START_BETAS = {0.9, 0.98, 0.6, 0.05, 0.998};

    private static final double[] START_SHARES = {0.1, 0.5, 0.9};
    private static final double[] WIDE_SHARES = {0, 0.3, 0.99};

    /** In volatilities. */
    private static final double OUTLIER = 10;

    /** A variant starts from these too, as the Gaussian fit's maximum may be one that an outlier made. */
    private static final List<Dynamics> VARIANT_STARTS =
            List.of(Dynamics.standard(0.08, 0.9), Dynamics.standard(0.015, 0.98), Dynamics.standard(0.2, 0.4));

    /** Returns are near white noise, which is the whole line ma = −ar. Local maxima lie along it. */
    private static final double[] START_ROOTS = {-0.9, -0.5, 0.5, 0.9};

    private static final double START_DF = 8;

    private final GarchLikelihood plain;
    private final Variant variant;
    private final SearchBox box;

    /** {@code cost} is minus the log-likelihood. */
    public record Optimum(Dynamics at, double cost, boolean converged) {}

    public GarchSearch(GarchLikelihood likelihood) {
        plain = likelihood;
        variant = Variant.PLAIN;
        box = new SearchBox.Plain(likelihood);
    }

    public GarchSearch(double[] values, Variant variant) {
        plain = new GarchLikelihood(values);
        this.variant = variant;
        box = variant.equals(Variant.PLAIN)
                ? new SearchBox.Plain(plain)
                : new SearchBox.General(new VariantLikelihood(values, variant), variant.student());
    }

    public static void requireLength(int n) {
        if (n < LEAST_LENGTH) {
            throw new InvalidInputException("The series has " + n
                    + " values, too short for a GARCH fit, which needs at least " + LEAST_LENGTH + ".");
        }
    }

    public Optimum global() {
        return box instanceof SearchBox.Plain ? globalOfPlain() : globalOfVariant();
    }

    /** The maximum that is reached from this start. */
    public Optimum from(Dynamics start) {
        return settle(start, FINE, null);
    }

    /** The same, as closely as a likelihood ratio needs it. */
    public Optimum near(Dynamics start) {
        return settle(start, ROUGH, null);
    }

    /** Of the plain model, as closely as a likelihood ratio needs it. */
    public Optimum roughGlobal() {
        Optimum best = near(start(START_BETAS[0]));
        for (int k = 1; k < START_BETAS.length; k++) {
            Optimum other = settle(start(START_BETAS[k]), VALLEY, best);
            best = other.cost < best.cost ? other : best;
        }
        return best;
    }

    private Optimum globalOfPlain() {
        Optimum best = from(roughGlobal().at());
        if (Arrays.stream(plain.residuals(best.at)).allMatch(z -> Math.abs(z) < OUTLIER)) {
            return best;
        }
        // An outlier adds maxima that differ in α and ω too.
        for (double beta : START_BETAS) {
            for (double share : WIDE_SHARES) {
                best = better(best, Dynamics.plain(0, 0.3 * (1 - beta), share * (1 - beta), beta));
            }
        }
        return best;
    }

    private Optimum globalOfVariant() {
        Optimum best = from(tilted(new GarchSearch(plain).global().at(), 0));
        for (Dynamics start : VARIANT_STARTS) {
            best = better(best, tilted(start, 0));
        }
        if (variant.leverage() && best.at.reaction() == 0) {
            // With no reaction γ cannot move, though one sign alone might react.
            best = better(better(best, tilted(VARIANT_STARTS.get(0), 1)), tilted(VARIANT_STARTS.get(0), -1));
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

    private Dynamics start(double beta) {
        Dynamics best = Dynamics.standard(0, beta);
        double least = Double.POSITIVE_INFINITY;
        for (double share : START_SHARES) {
            Dynamics candidate = Dynamics.standard(share * (1 - beta), beta);
            double cost = plain.cost(candidate);
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /** A plain model as a start for the variant. With a tilt of 1 only falls react, and with −1 only rises. */
    private Dynamics tilted(Dynamics at, double tilt) {
        return new Dynamics(
                at.mean(),
                0,
                0,
                at.omega(),
                at.alpha() * (1 - tilt),
                2 * at.alpha() * tilt,
                at.beta(),
                variant.student() ? START_DF : Double.POSITIVE_INFINITY);
    }

    private Optimum better(Optimum best, Dynamics start) {
        Optimum other = settle(start, VALLEY, best);
        return other.cost < best.cost ? from(other.at) : best;
    }

    /** It gives up once it has come into the valley of an optimum that is {@code known}. */
    private Optimum settle(Dynamics start, double tolerance, @Nullable Optimum known) {
        BoxNewton.End end = box.newton(tolerance > FINE)
                .settle(
                        box.point(start),
                        tolerance,
                        at -> known != null
                                && at.cost() >= known.cost
                                && shareAValley(box.dynamics(at.point()), known.at));
        return new Optimum(box.dynamics(end.point()), end.cost(), end.converged());
    }

    private static boolean shareAValley(Dynamics at, Dynamics known) {
        return Math.abs(at.beta() - known.beta()) < 0.4 * (1 - known.beta())
                && Math.abs(at.reaction() - known.reaction()) < 0.4 * known.reaction()
                && Math.abs(at.ar() - known.ar()) < 0.1;
    }
}
