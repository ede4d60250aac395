package org.ordstat.timeseries.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.clustering.Coefficients;
import org.ordstat.timeseries.clustering.GarchLikelihood;
import org.ordstat.timeseries.clustering.GarchSearch;
import org.ordstat.timeseries.clustering.JumpRatio;
import org.ordstat.timeseries.clustering.Standardised;

/** A GARCH(1,1) fit, in the units of its series. */
public final class FittedGarch implements Qualified {
    /** With fewer values the sandwich errors are clearly too small. */
    private static final int ENOUGH_VALUES = 500;

    /** A volatility below this share of the series' own has followed a run of equal values towards 0. */
    private static final double COLLAPSED = 1e-3;

    /** A residual this large bends a Gaussian fit. */
    private static final double OUTLIER = 15;

    private final Standardised series;
    private final GarchSearch.Optimum optimum;
    private final Coefficients errors;
    private final double gain;
    private final double[] volatilities;
    private final double[] residuals;

    FittedGarch(Standardised series, GarchLikelihood likelihood, GarchSearch.Optimum optimum) {
        this.series = series;
        this.optimum = optimum;
        errors = likelihood.standardErrors(optimum.at());
        gain = 2 * (likelihood.constantCost() - optimum.cost());
        volatilities = likelihood.volatilities(optimum.at());
        residuals = new double[series.values.length];
        Arrays.setAll(residuals, t -> (series.values[t] - optimum.at().mean()) / volatilities[t]);
    }

    private GarchParameters inUnits(Coefficients standard, double centre) {
        return new GarchParameters(
                centre + series.unit * standard.mean(),
                series.unit * series.unit * standard.omega(),
                standard.alpha(),
                standard.beta());
    }

    public GarchParameters parameters() {
        return inUnits(optimum.at(), series.centre);
    }

    /** Sandwich errors, which hold for residuals of any law with four moments. NaN, with a warning, where there is none. */
    public GarchParameters standardErrors() {
        return inUnits(errors, 0);
    }

    /** α + β: the share of a shock to the variance that is left one period later. */
    public double persistence() {
        return optimum.at().persistence();
    }

    public double logLikelihood() {
        return -optimum.cost() - residuals.length * (Math.log(series.unit) + 0.5 * Math.log(2 * Math.PI));
    }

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
    public double forecast() {
        return series.unit * volatilities[residuals.length];
    }

    /** zₜ = (xₜ − μ)/σₜ */
    public double[] residuals() {
        return residuals.clone();
    }

    /** μ + σₙ₊₁·zₜ: the history at the next period's volatility. */
    public double[] filtered() {
        double mean = parameters().mean();
        double forecast = forecast();
        return Arrays.stream(residuals).map(z -> mean + forecast * z).toArray();
    }

    /** Whether the fit is clearly better than a constant variance, for tails as heavy as its residuals'. */
    public boolean clusters() {
        return gain > ClusterCheck.CLEAR_GAIN * JumpRatio.spreadOfSquares(residuals)
                && optimum.at().alpha() > 0;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL, Assumption.STATIONARY_PERIODS, Assumption.FOUR_MOMENTS);
    }

    @Override
    public List<Caveat> caveats() {
        List<Caveat> caveats = new ArrayList<>(volatilityCaveats());
        Coefficients at = optimum.at();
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
                            "The persistence alpha + beta is at its bound of 1, so the standard errors do not hold. A break in the volatility can cause that."));
        }
        if (Double.isNaN(errors.alpha())) {
            caveats.add(Caveat.note(
                    CaveatKind.AT_BOUNDARY, "The maximum lies on a bound, where only the mean has a standard error."));
        }
        return List.copyOf(caveats);
    }

    /** The reasons to doubt σₜ itself. */
    List<Caveat> volatilityCaveats() {
        List<Caveat> caveats = new ArrayList<>();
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
                .with("alpha", optimum.at().alpha())
                .with("beta", optimum.at().beta())
                .with("forecast", forecast())
                .with("converged", converged())
                .caveats(caveats())
                .toString();
    }
}
