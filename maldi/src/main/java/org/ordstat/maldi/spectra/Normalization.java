package org.ordstat.maldi.spectra;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ordstat.maldi.names.Groups;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.RunningMedian;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Steps that take technical variation out of spectra. The result is a view, and a zero spectrum stays zero. */
public final class Normalization {
    /** The window of von Schroeder's section 4.1. */
    private static final int DEFAULT_WINDOW = 301;

    private final List<Step> steps;
    private final int window;
    private final List<String> groups;
    private final Execution execution;

    /** What is done to each intensity. */
    public enum Step {
        /** Divides by the running median of the group's mean spectrum. */
        TREND,
        /** Divides by the spectrum's sum of absolute values. */
        TIC,
        /** Divides by the spectrum's root mean square. */
        RMS,
        /** The square root. */
        SQRT,
        /** log(1 + x). */
        LOG,
        /** Subtracts the baseline that SNIP finds, with a reach of a third of the window. */
        BASELINE,
        /** Divides by the median of the spectrum's absolute values that are not 0. */
        MEDIAN,
        /** Subtracts the spectrum's mean, and divides by its standard deviation, with n − 1. A constant spectrum becomes 0. */
        ZSCORE
    }

    private Normalization(List<Step> steps, int window, List<String> groups, Execution execution) {
        this.steps = steps;
        this.window = window;
        this.groups = groups;
        this.execution = execution;
    }

    /** These steps, in this order. */
    public static Normalization of(Step... steps) {
        Objects.requireNonNull(steps, "steps");
        return new Normalization(List.of(steps), DEFAULT_WINDOW, List.of(), Execution.defaults());
    }

    /** The odd number of channels in the trend's running median; 301 by default. It is cut to fit a shorter spectrum. */
    public Normalization withWindow(int window) {
        if (window < 1 || window % 2 == 0) {
            throw new InvalidInputException("The window is " + window + ", but must be a positive odd number.");
        }
        return new Normalization(steps, window, groups, execution);
    }

    /** The group of each spectrum. Each group has its own trend; with an empty list, all share one. */
    public Normalization withGroups(List<String> groups) {
        return new Normalization(steps, window, List.copyOf(groups), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Normalization withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Normalization(steps, window, groups, execution);
    }

    /** The steps, as they were given. */
    public List<Step> steps() {
        return steps;
    }

    /** The number of channels that {@link #withWindow} set. */
    public int window() {
        return window;
    }

    /** Reads the spectra once for each step that divides, and keeps only the divisors. Large spectra without their baselines go to a temporary file. */
    public Spectra apply(Spectra spectra) {
        requireOneGroupEach(spectra);
        Spectra result = spectra;
        for (Step step : steps) {
            result = switch (step) {
                case BASELINE ->
                    Spill.of(result, spectrum -> Baseline.remove(spectrum, Math.max(1, window / 3)), execution);
                case ZSCORE -> scaled(centred(result), Normalization::deviation);
                case MEDIAN -> scaled(result, Normalization::medianOfPeaks);
                case TREND -> detrended(result);
                case TIC -> scaled(result, Normalization::absoluteSum);
                case RMS -> scaled(result, Normalization::rootMeanSquare);
                case SQRT -> mapped(result, Math::sqrt, "sqrt needs intensities of at least 0");
                case LOG -> mapped(result, Math::log1p, "log needs intensities above -1");
            };
        }
        return spectra.gaps().map(result::withGaps).orElse(result);
    }

    private Spectra centred(Spectra spectra) {
        double[] means = RowPasses.bySpectrum(
                spectra::read, spectra.count(), spectra.channels(), execution, "means", Vectors::mean);
        return Spectra.of(spectra.count(), spectra.mz(), (row, from, to, into) -> {
            spectra.read(row, from, to, into);
            for (int i = 0; i < to - from; i++) {
                into[i] -= means[row];
            }
        });
    }

    private static double deviation(double[] centred) {
        return rootMeanSquare(centred) * Math.sqrt(centred.length / Math.max(1.0, centred.length - 1));
    }

    /**
     * For each group of two or more spectra, by its name, the running median of the channels' variances over the window. Without
     * groups the name is empty. It applies no step, so ask before and after them.
     */
    public Map<String, double[]> varianceTrends(Spectra spectra) {
        requireOneGroupEach(spectra);
        Map<String, double[]> trends = new LinkedHashMap<>();
        for (int[] members : Groups.members(groups, spectra.count())) {
            if (members.length > 1) {
                Spectra own = spectra.subset(members);
                double[] mean = own.mean(execution);
                Spectra squares = Spectra.of(own.count(), own.mz(), (row, from, to, into) -> {
                    own.read(row, from, to, into);
                    for (int i = 0; i < to - from; i++) {
                        into[i] = (into[i] - mean[from + i])
                                * (into[i] - mean[from + i])
                                * members.length
                                / (members.length - 1);
                    }
                });
                trends.put(
                        groups.isEmpty() ? "" : groups.get(members[0]),
                        RunningMedian.of(squares.mean(execution), window));
            }
        }
        return trends;
    }

    private void requireOneGroupEach(Spectra spectra) {
        if (!groups.isEmpty() && groups.size() != spectra.count()) {
            throw new InvalidInputException(
                    "There are " + groups.size() + " group names for " + spectra.count() + " spectra.");
        }
    }

    private Spectra detrended(Spectra spectra) {
        double[][] trendOf = new double[spectra.count()][];
        for (int[] members : Groups.members(groups, spectra.count())) {
            double[] trend = RunningMedian.of(spectra.subset(members).mean(execution), window);
            double least = Arrays.stream(trend).filter(value -> value > 0).min().orElse(1);
            Arrays.setAll(trend, channel -> Math.max(trend[channel], least));
            for (int row : members) {
                trendOf[row] = trend;
            }
        }
        return Spectra.of(spectra.count(), spectra.mz(), (row, from, to, into) -> {
            spectra.read(row, from, to, into);
            double[] trend = trendOf[row];
            for (int i = 0; i < to - from; i++) {
                into[i] /= trend[from + i];
            }
        });
    }

    private Spectra scaled(Spectra spectra, ToDoubleFunction<double[]> norm) {
        double[] norms = Checks.allFinite(
                "the spectra's norms",
                RowPasses.bySpectrum(spectra::read, spectra.count(), spectra.channels(), execution, "norms", norm));
        return Spectra.of(spectra.count(), spectra.mz(), (row, from, to, into) -> {
            spectra.read(row, from, to, into);
            // A division, unlike a product with the reciprocal, keeps equal ratios tied.
            double divisor = norms[row] > 0 ? norms[row] : 1;
            for (int i = 0; i < to - from; i++) {
                into[i] /= divisor;
            }
        });
    }

    private static Spectra mapped(Spectra spectra, DoubleUnaryOperator function, String rule) {
        return Spectra.of(spectra.count(), spectra.mz(), (row, from, to, into) -> {
            spectra.read(row, from, to, into);
            for (int i = 0; i < to - from; i++) {
                double value = function.applyAsDouble(into[i]);
                if (!Double.isFinite(value)) {
                    throw new InvalidInputException("Channel " + (from + i + 1) + " of spectrum " + (row + 1) + " is "
                            + into[i] + ", but the step " + rule + ".");
                }
                into[i] = value;
            }
        });
    }

    private static double medianOfPeaks(double[] spectrum) {
        double[] peaks = Arrays.stream(spectrum)
                .filter(value -> value != 0)
                .map(Math::abs)
                .toArray();
        return peaks.length == 0 ? 0 : Vectors.median(peaks);
    }

    private static double absoluteSum(double[] spectrum) {
        double sum = 0;
        for (double value : spectrum) {
            sum += Math.abs(value);
        }
        return sum;
    }

    private static double rootMeanSquare(double[] spectrum) {
        // An exact change of units keeps the squares in range.
        double unit = Math.scalb(1.0, -Math.getExponent(absoluteSum(spectrum)));
        double squares = 0;
        for (double value : spectrum) {
            squares += (value * unit) * (value * unit);
        }
        return Math.sqrt(squares / spectrum.length) / unit;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("steps", steps).with("window", window).toString();
    }
}
