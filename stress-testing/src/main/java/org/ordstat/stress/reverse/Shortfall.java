package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.Qualified;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;

/** Marginal expected shortfall: each factor's mean fall in the rows that lose enough (Glasserman, Kang and Kang, section 6). */
public final class Shortfall implements Qualified {
    private static final double USUAL_CONFIDENCE = 0.95;

    /** The laws of Proposition 2. */
    public enum Law {
        NORMAL,
        LAPLACE,
        T
    }

    /** The mean and the variance of one factor's fall. */
    public record Moments(double mean, double variance) {}

    /**
     * How sure it is that one factor's shortfall exceeds another's.
     *
     * @param higher the factor whose estimate is the larger
     * @param confidence that of the largest joint region that keeps this order (χ²₂, as in the paper, or Hotelling's law)
     * @param pValue of the test that the two are equal (χ²₁, or t₁₂ with serial dependence)
     */
    public record Comparison(int higher, int lower, double statistic, double confidence, double pValue) {}

    /**
     * What Proposition 2 gives for large losses, from the mean and covariance of all rows.
     *
     * @param degreesOfFreedom infinite unless the law is t
     */
    public record Asymptote(
            List<Moments> factors, double degreesOfFreedom, List<Assumption> assumes, List<Caveat> caveats)
            implements Qualified {
        /** @deprecated Its sentences have no kind. Use the canonical constructor. */
        @Deprecated
        public Asymptote(List<Moments> factors, double degreesOfFreedom, List<String> warnings) {
            this(factors, degreesOfFreedom, List.of(), Caveat.ofWarnings(warnings));
        }
    }

    private final History history;
    private final double loss;
    private final double[][] falls;
    private final LossLevel level;
    private final Dependence dependence;
    private final Periods periods;
    private final Fitting fitting;

    private Shortfall(LossLevel level, Dependence dependence, Fitting fitting) {
        this.level = level;
        this.dependence = dependence;
        this.fitting = fitting;
        history = level.history();
        loss = level.loss();
        falls = Vectors.mapRows(history.tailOfAtLeast(2, loss), row -> Vectors.times(-1, row));
        // One check of the factors and the loss together, so that the parts of the result cannot contradict each other.
        periods = new Periods(
                history,
                dependence,
                () -> level.pseudoObservations(Vectors.rows(
                        history.rows.length,
                        t -> DoubleStream.concat(Arrays.stream(history.rows[t]), DoubleStream.of(history.losses[t]))
                                .toArray())));
    }

    /** @deprecated Its number is a loss, and not a quantile. Use {@link #atLoss}, which says so. */
    @Deprecated
    public static Shortfall of(History history, double loss) {
        return atLoss(history, loss);
    }

    /** Beyond a given loss, in the units of the history's losses. At least two rows must lose as much. */
    public static Shortfall atLoss(History history, double loss) {
        Objects.requireNonNull(history, "history");
        return new Shortfall(new LossLevel(history, loss, OptionalDouble.empty()), Dependence.AUTO, Fitting.defaults());
    }

    /** Beyond the value at risk, a quantile of the observed losses. The intervals allow for the error of that quantile. */
    public static Shortfall atQuantile(History history, double probability) {
        Objects.requireNonNull(history, "history");
        return new Shortfall(
                new LossLevel(history, history.lossQuantile(probability), OptionalDouble.of(probability)),
                Dependence.AUTO,
                Fitting.defaults());
    }

    /** Whether the intervals allow for periods that cluster. By default they do where the data show it. */
    public Shortfall withDependence(Dependence dependence) {
        Objects.requireNonNull(dependence, "dependence");
        return new Shortfall(level, dependence, fitting);
    }

    /** Takes this ν for the t law's asymptote, in place of a fitted one. */
    public Shortfall withDegreesOfFreedom(double df) {
        return new Shortfall(level, dependence, fitting.withDf(df));
    }

    /** Fits ν with this service, in place of the one that is installed. */
    public Shortfall withMixtureFitter(MixtureFitter fitter) {
        Objects.requireNonNull(fitter, "fitter");
        return new Shortfall(level, dependence, fitting.withFitter(fitter));
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Shortfall withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Shortfall(level, dependence, fitting.withExecution(execution));
    }

    /** The sample mean and variance of each factor's fall over the tail. */
    public List<Moments> observed() {
        return Arrays.stream(Rows.transposed(falls))
                .map(fall -> new Moments(Vectors.mean(fall), Vectors.variance(fall)))
                .toList();
    }

    /** The portfolio's value at risk and expected shortfall. */
    public TailRisk risk(double confidence) {
        return level.risk(confidence, periods);
    }

    /** Each holding's part of the expected shortfall, to which they sum. Empty unless the history has a portfolio. */
    public Optional<double[]> contributions() {
        return history.portfolio()
                .map(held -> held.contributions(
                        Rows.combination(history.rows, LossLevel.weights(history.losses, loss, level.quantile()))));
    }

    /** The regions of the shortfalls: by empirical likelihood, or with serial dependence by the long-run variance. */
    public Region region() {
        return level.meanOverTail(Vectors.mapRows(history.rows, row -> Vectors.times(-1, row)), periods);
    }

    /** The factors' indices, from the largest shortfall down. */
    public List<Integer> ranking() {
        return Arrays.stream(RowOrder.of(Vectors.times(-1, Rows.mean(falls))))
                .boxed()
                .toList();
    }

    /** Whether one of two factors, by their indices from 0, falls more in the tail. */
    public Comparison compare(int first, int second) {
        if (Rows.factor(first, falls[0].length) == Rows.factor(second, falls[0].length)) {
            throw new InvalidInputException("A comparison needs two different factors.");
        }
        // The least statistic on the diagonal is that of the differences at 0.
        Region gap = level.meanOverTail(
                Vectors.mapRows(history.rows, row -> new double[] {row[second] - row[first]}), periods);
        PointTest test = gap.test(0);
        boolean inOrder = gap.estimate()[0] >= 0;
        return new Comparison(
                inOrder ? first : second,
                inOrder ? second : first,
                test.statistic(),
                periods.areSerial() ? SerialRegion.confidence(2, test.statistic()) : -Math.expm1(-test.statistic() / 2),
                test.pValue());
    }

    /** Takes the factors from the largest supposed shortfall down. */
    public ShortfallOrder compareOrder(int... factors) {
        int count = factors.length;
        if (count < 2 || IntStream.of(factors).distinct().count() < count) {
            throw new InvalidInputException("An order needs at least two factors, and none twice.");
        }
        List<Comparison> steps = IntStream.range(1, count)
                .mapToObj(k -> compare(factors[k - 1], factors[k]))
                .toList();
        if (Indices.any(count - 1, k -> steps.get(k).higher() != factors[k])) {
            return new ShortfallOrder(false, 0, 0, 1);
        }
        Comparison closest = Collections.min(steps, Comparator.comparingDouble(Comparison::statistic));
        double statistic = closest.statistic();
        return new ShortfallOrder(
                true,
                statistic,
                periods.areSerial() && count <= Cosines.COUNT
                        ? SerialRegion.confidence(count, statistic)
                        : ChiSquaredDistribution.of(count).cumulativeProbability(statistic),
                closest.pValue());
    }

    /** Each factor's fall at this loss, as this family has it for large losses. */
    public Asymptote asymptote(Law law) {
        Objects.requireNonNull(law, "law");
        LossRegression regression = new LossRegression(history);
        double gap = loss - regression.meanLoss;
        if (!(gap > 0)) {
            throw new InvalidInputException("Proposition 2 holds for large losses, but " + loss
                    + " is not above the mean loss, " + regression.meanLoss + ".");
        }
        List<Caveat> caveats = new ArrayList<>(Linearity.caveats(history, loss));
        double df = law == Law.T ? fitting.tailIndex(history.rows, 2, caveats) : Double.POSITIVE_INFINITY;
        double variance = Vectors.variance(history.losses);
        double laplaceScale = Math.sqrt(variance / 2);
        // The loss's mean and variance in the tail, and the factor by which the residuals' variance grows there.
        Moments tail;
        double growth;
        if (law == Law.LAPLACE) {
            tail = new Moments(gap + laplaceScale, variance / 2);
            growth = 1 + gap / (2 * laplaceScale);
        } else if (Double.isInfinite(df)) {
            tail = new Moments(gap, variance * variance / (gap * gap));
            growth = 1;
        } else {
            double spread = df * gap * gap / ((df - 2) * (df - 1));
            tail = new Moments(gap * df / (df - 1), spread / (df - 1));
            growth = spread / variance;
        }
        return new Asymptote(
                Lists.of(regression.mean.length, j -> {
                    double slope = regression.slopes[j];
                    return new Moments(
                            -regression.mean[j] - slope * tail.mean(),
                            slope * slope * tail.variance() + growth * Vectors.variance(regression.residuals[j]));
                }),
                df,
                List.of(Assumption.STATED_MODEL, Assumption.LINEAR_LOSS),
                List.copyOf(caveats));
    }

    @Override
    public List<Assumption> assumes() {
        return risk(USUAL_CONFIDENCE).assumes();
    }

    /** Those of the portfolio's figures at 95% confidence, which hold for the factors' intervals and comparisons too. */
    @Override
    public List<Caveat> caveats() {
        return risk(USUAL_CONFIDENCE).caveats();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("loss", loss)
                .with("tailRows", falls.length)
                .with("meanFalls", Rows.mean(falls))
                .toString();
    }

    /** What it is estimated from. */
    public History history() {
        return history;
    }

    /** The level of the value at risk, unless the loss was given. */
    public OptionalDouble quantile() {
        return level.quantile();
    }

    /** What the intervals allow for, which is never {@link Dependence#AUTO}. */
    public Dependence dependence() {
        return periods.dependence();
    }
}
