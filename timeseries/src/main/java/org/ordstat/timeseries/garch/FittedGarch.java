package org.ordstat.timeseries.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.OverlappingSums;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Standardised;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.estimation.Dynamics;
import org.ordstat.timeseries.estimation.GarchSearch;
import org.ordstat.timeseries.estimation.Variant;
import org.ordstat.timeseries.estimation.VariantLikelihood;

/** A fit of GARCH(1,1) or one of its variants, in the units of its series. */
public final class FittedGarch implements Qualified, FittedVolatility {
    /** With fewer values the sandwich errors are clearly too small. */
    private static final int ENOUGH_VALUES = 500;

    /** A volatility below this share of the series' own has followed a run of equal values towards 0. */
    private static final double COLLAPSED = 1e-3;

    /** A residual this large bends a Gaussian fit. */
    private static final double OUTLIER = 15;

    private static final int LONGEST_HORIZON = 100_000;

    /** An AR and an MA root that are closer than so many errors of a correlation cancel, for all that the data tell. */
    private static final double DISTINCT_ROOTS = 4;

    private final Standardised series;
    private final Variant variant;
    private final List<Caveat> ofInput;
    private final GarchSearch.Optimum optimum;
    private final Lazy<Dynamics> errors;
    private final double[] volatilities;
    private final double[] residuals;
    private final double nextMean;

    FittedGarch(Standardised series, Variant variant, GarchSearch.Optimum optimum, List<Caveat> ofInput) {
        this.ofInput = ofInput;
        this.series = series;
        this.variant = variant;
        this.optimum = optimum;
        Dynamics at = optimum.at();
        errors = new Lazy<>(() -> new VariantLikelihood(series.values, variant).standardErrors(at));
        int n = series.values.length;
        residuals = at.errors(series.values);
        nextMean = at.meanAfter(series.values[n - 1], residuals[n - 1]);
        volatilities = at.variances(residuals);
        for (int t = 0; t <= n; t++) {
            volatilities[t] = Math.sqrt(volatilities[t]);
        }
        for (int t = 0; t < n; t++) {
            residuals[t] /= volatilities[t];
        }
    }

    /** The name of the model, such as {@code gjr-t}. */
    public String variant() {
        return variant.name();
    }

    /** Those that every variant has. */
    public GarchParameters parameters() {
        return common(optimum.at().rescaled(series.centre, series.unit));
    }

    /** Sandwich errors, which hold for residuals of any law with four moments. NaN, with a warning, where there is none. */
    public GarchParameters standardErrors() {
        return common(errors.get().rescaled(0, series.unit));
    }

    private static GarchParameters common(Dynamics all) {
        return new GarchParameters(all.mean(), all.omega(), all.alpha(), all.beta());
    }

    /** Those that the variant adds, of {@code gamma}, {@code ar}, {@code ma} and {@code df}. */
    public Map<String, Double> variantParameters() {
        return added(optimum.at());
    }

    /** The standard errors of the {@link #variantParameters}, by the same names. */
    public Map<String, Double> variantStandardErrors() {
        return added(errors.get());
    }

    private Map<String, Double> added(Dynamics all) {
        Map<String, Double> added = new LinkedHashMap<>();
        if (variant.leverage()) {
            added.put("gamma", all.gamma());
        }
        if (variant.arma()) {
            added.put("ar", all.ar());
            added.put("ma", all.ma());
        }
        if (variant.student()) {
            added.put("df", all.df());
        }
        return Collections.unmodifiableMap(added);
    }

    /** α + β + γ/2: the share of a shock to the variance that is left one period later. */
    public double persistence() {
        return optimum.at().persistence();
    }

    /** The log-likelihood at the fit, in the units of the series. */
    public double logLikelihood() {
        return -optimum.cost() - residuals.length * (Math.log(series.unit) + 0.5 * Math.log(2 * Math.PI));
    }

    @Override
    public boolean converged() {
        return optimum.converged();
    }

    /** σₜ for each value. */
    public double[] volatilities() {
        return Arrays.stream(volatilities, 0, residuals.length)
                .map(volatility -> series.unit * volatility)
                .toArray();
    }

    /** σₙ₊₁, the volatility of the next period. */
    @Override
    public double forecast() {
        return series.unit * volatilities[residuals.length];
    }

    @Override
    public double nextMean() {
        return series.centre + series.unit * nextMean;
    }

    /** The root of the summed expected variances of so many periods to come. */
    public double horizonVolatility(int periods) {
        Checks.count("The horizon", periods, 1, LONGEST_HORIZON);
        double variance = volatilities[residuals.length] * volatilities[residuals.length];
        double sum = 0;
        for (int k = 0; k < periods; k++) {
            sum += variance;
            variance = optimum.at().omega() + persistence() * variance;
        }
        return series.unit * Math.sqrt(sum);
    }

    @Override
    public double[] continued(double[] residuals) {
        Dynamics at = optimum.at();
        double mean = nextMean;
        double variance = volatilities[this.residuals.length] * volatilities[this.residuals.length];
        double[] values = new double[residuals.length];
        for (int t = 0; t < values.length; t++) {
            double error = Math.sqrt(variance) * residuals[t];
            values[t] = series.centre + series.unit * (mean + error);
            mean = at.meanAfter(mean + error, error);
            variance = at.varianceAfter(variance, error);
        }
        return values;
    }

    @Override
    public FittedGarch refit(double[] values) {
        GarchSearch.requireLength(Checks.allFinite("the series", values).length);
        if (!Standardised.isConstant(values)) {
            Standardised other = new Standardised(values);
            GarchSearch.Optimum found = new GarchSearch(other.values, variant)
                    .from(optimum.at().rescaled((series.centre - other.centre) / other.unit, series.unit / other.unit));
            if (found.converged()) {
                return new FittedGarch(other, variant, found, List.of());
            }
        }
        Standardised kept = new Standardised(values, series);
        return new FittedGarch(
                kept,
                variant,
                new GarchSearch.Optimum(
                        optimum.at(), new VariantLikelihood(kept.values, variant).cost(optimum.at()), false),
                List.of());
    }

    /** zₜ = eₜ/σₜ */
    @Override
    public double[] residuals() {
        return residuals.clone();
    }

    /** The history at the next period's mean and volatility. */
    public double[] filtered() {
        double mean = nextMean();
        double forecast = forecast();
        return Vectors.map(residuals, z -> mean + forecast * z);
    }

    /** Whether the fit is clearly better than a constant variance, for tails as heavy as its residuals'. */
    public boolean clusters() {
        return ClusterCheck.isClearGain(new VariantLikelihood(series.values, variant).gain(optimum.at()), residuals)
                && optimum.at().reaction() > 0;
    }

    @Override
    public List<Assumption> assumes() {
        return variant.student()
                ? List.of(Assumption.STATED_MODEL, Assumption.STATIONARY_PERIODS)
                : List.of(Assumption.STATED_MODEL, Assumption.STATIONARY_PERIODS, Assumption.FOUR_MOMENTS);
    }

    @Override
    public List<Caveat> caveats() {
        List<Caveat> caveats = new ArrayList<>(Inputs.joined(ofInput, volatilityCaveats()));
        Dynamics at = optimum.at();
        if (!clusters()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.AT_BOUNDARY,
                            "The series shows no clear clustering, so omega and beta are not determined, whatever their errors say."));
        } else if (residuals.length < ENOUGH_VALUES) {
            caveats.add(Caveat.doubt(
                    CaveatKind.FEW_VALUES,
                    "With under " + ENOUGH_VALUES + " values the standard errors are often too small."));
        }
        if (at.persistence() > GarchSearch.MOST_PERSISTENCE - 1e-9 && clusters()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.AT_BOUNDARY,
                            "The persistence is at its bound of 1, so the standard errors do not hold. A break in the volatility can cause that."));
        }
        if (variant.student() && at.df() > GarchSearch.MOST_DF - 1e-6) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.AT_BOUNDARY,
                            "The residuals' tails are no heavier than a normal distribution's, so df is at the end of its range."));
        }
        if (variant.leverage() && clusters() && Math.min(at.alpha(), at.alpha() + at.gamma()) <= 0) {
            caveats.add(Caveat.note(
                    CaveatKind.AT_BOUNDARY,
                    "Only " + (at.gamma() > 0 ? "falls" : "rises")
                            + " raise the volatility. That is a bound, so the errors of alpha and gamma are rough."));
        }
        if (variant.arma()
                && Math.abs(at.ar() + at.ma())
                        < DISTINCT_ROOTS * Math.sqrt((1 - at.ar() * at.ar()) / residuals.length)) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.DEGENERATE,
                            "The terms ar and ma all but cancel, so neither is determined, whatever their errors say. The volatilities are."));
        }
        if (Double.isNaN(errors.get().alpha())) {
            caveats.add(Caveat.note(
                    CaveatKind.AT_BOUNDARY, "The maximum lies on a bound, where only the mean has a standard error."));
        }
        return List.copyOf(caveats);
    }

    @Override
    public List<Caveat> volatilityCaveats() {
        List<Caveat> caveats = new ArrayList<>(OverlappingSums.caveats(series.values));
        if (optimum.at().df() < GarchSearch.LEAST_DF + 1e-6) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.HEAVY_TAILS,
                            "The residuals' tails are too heavy for a variance, so the level of the volatility is not determined."));
        }
        if (!converged()) {
            caveats.add(Caveat.doubt(
                    CaveatKind.NOT_CONVERGED,
                    "The GARCH fit did not converge, so it may be short of the likelihood's maximum."));
        }
        if (Arrays.stream(volatilities).anyMatch(volatility -> volatility < COLLAPSED)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.ZERO_RUNS,
                            "The volatility falls to almost 0, as it does while a price stands still. Leave that stretch out."));
        }
        double largest = Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
        if (largest > OUTLIER) {
            caveats.add(Caveat.doubt(
                    CaveatKind.RULED_BY_FEW_VALUES,
                    String.format(
                            Locale.ROOT,
                            "One value is %.0f times its volatility, and may bend the GARCH fit. Check it: a split of a share, or a typing error?",
                            largest)));
        }
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("variant", variant())
                .with("alpha", optimum.at().alpha())
                .with("beta", optimum.at().beta())
                .with("forecast", forecast())
                .with("converged", converged())
                .caveats(caveats())
                .toString();
    }
}
