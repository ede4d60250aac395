package org.ordstat.maldi.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/**
 * Least squares of one value for each unit on the covariates and the classes. The intercept, or that of each group if the design
 * is paired, is taken out by centring, and the other columns by Gram-Schmidt, with the classes last.
 */
public final class LinearModel {
    /** A column of which no more than this share is left depends on those before it, as in R's {@code lm}. */
    private static final double DEPENDENT = 1e-7;

    private final Labels units;
    private final boolean paired;
    private final List<int[]> blocks;
    private final List<double[]> basis = new ArrayList<>();

    /** The columns of the basis that come from covariates. */
    private final int nuisance;

    /** For each class, the weights on the values that give its difference from class 0. Empty if one is not determined. */
    private final List<double[]> contrasts = new ArrayList<>();

    /**
     * The fit to one channel. One that does not determine the classes' differences has NaN for them.
     *
     * @param effects each class less class 0
     * @param scales their variances, for a residual variance of 1
     * @param level class 0, at the mean of the covariates
     * @param explained the sum of squares that the classes add
     * @param variance that of the residuals
     * @param df its degrees of freedom
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Fit(double[] effects, double[] scales, double level, double explained, double variance, int df) {}

    private LinearModel(Labels units, boolean paired, Collection<double[]> covariates) {
        this.units = units;
        this.paired = paired;
        blocks = Groups.members(paired ? units.groups() : List.of(), units.count());
        covariates.forEach(this::extend);
        nuisance = basis.size();
        int classes = units.classes().size();
        for (int index = 1; index < classes; index++) {
            extend(indicator(index));
        }
        if (basis.size() - nuisance < classes - 1) {
            return;
        }
        // Back substitution in the triangle of the classes' columns.
        for (int index = classes - 1; index > 0; index--) {
            double[] direction = basis.get(nuisance + index - 1);
            double[] weights = direction.clone();
            for (int later = index + 1; later < classes; later++) {
                subtract(weights, dot(direction, indicator(later)), contrasts.get(later - index - 1));
            }
            double diagonal = dot(direction, indicator(index));
            contrasts.add(
                    0, Arrays.stream(weights).map(weight -> weight / diagonal).toArray());
        }
        contrasts.add(0, new double[units.count()]);
    }

    /** Refuses a design in which the classes cannot be told from the covariates, or that leaves no residual. */
    public static LinearModel of(Labels units, boolean paired) {
        Map<String, double[]> covariates = units.covariates();
        Checks.count(
                "The number of the covariates' columns, with one for each level of a factor but the first,",
                covariates.size(),
                0,
                units.count());
        LinearModel model = new LinearModel(units, paired, covariates.values());
        if (model.contrasts.isEmpty()) {
            List<double[]> some = new ArrayList<>();
            for (Map.Entry<String, double[]> covariate : covariates.entrySet()) {
                some.add(covariate.getValue());
                if (new LinearModel(units, paired, some).contrasts.isEmpty()) {
                    throw new InvalidInputException(
                            "The covariate " + covariate.getKey().replaceFirst("=.*", "")
                                    + " is confounded with the class: one determines the other, so their effects cannot be told apart. Leave it out.");
                }
            }
            throw new InvalidInputException(
                    "No group links some of the classes to the others, so they cannot be compared within groups.");
        }
        if (model.df() < 1) {
            throw new InvalidInputException(
                    units.count()
                            + " units are too few for this many classes and covariates: nothing is left to estimate the variance.");
        }
        return model;
    }

    /** A unit whose value is NaN is left out. */
    public Fit fit(double[] values) {
        int[] present = IntStream.range(0, values.length)
                .filter(unit -> !Double.isNaN(values[unit]))
                .toArray();
        if (present.length == values.length) {
            return fitAll(values);
        }
        Labels own = units.subset(present);
        return new LinearModel(own, paired, own.covariates().values())
                .fitAll(IntStream.of(present).mapToDouble(unit -> values[unit]).toArray());
    }

    private Fit fitAll(double[] values) {
        double[] centred = centred(values);
        double[] residuals = centred.clone();
        double explained = 0;
        for (int k = 0; k < basis.size(); k++) {
            double part = dot(basis.get(k), residuals);
            subtract(residuals, part, basis.get(k));
            explained += k < nuisance ? 0 : part * part;
        }
        double[] effects = new double[units.classes().size()];
        double[] scales = new double[effects.length];
        Arrays.setAll(effects, index -> contrasts.isEmpty() ? Double.NaN : dot(contrasts.get(index), centred));
        Arrays.setAll(
                scales, index -> contrasts.isEmpty() ? Double.NaN : dot(contrasts.get(index), contrasts.get(index)));
        double level = IntStream.range(0, values.length)
                        .mapToDouble(unit -> values[unit] - effects[units.classOf(unit)])
                        .sum()
                / values.length;
        return new Fit(effects, scales, level, explained, dot(residuals, residuals) / df(), df());
    }

    private int df() {
        return units.count() - blocks.size() - basis.size();
    }

    private double[] indicator(int index) {
        return IntStream.range(0, units.count())
                .mapToDouble(unit -> units.classOf(unit) == index ? 1 : 0)
                .toArray();
    }

    private void extend(double[] column) {
        double[] rest = centred(column);
        double whole = Math.sqrt(dot(rest, rest));
        // The second round takes out what rounding left of the first.
        for (int round = 0; round < 2; round++) {
            basis.forEach(direction -> subtract(rest, dot(direction, rest), direction));
        }
        double length = Math.sqrt(dot(rest, rest));
        if (length > DEPENDENT * whole && length > 1e-13 * Math.sqrt(dot(column, column))) {
            basis.add(Arrays.stream(rest).map(value -> value / length).toArray());
        }
    }

    /** Measured from each block's first value, so that a constant block becomes exactly 0. */
    private double[] centred(double[] values) {
        double[] centred = new double[values.length];
        for (int[] block : blocks) {
            double sum = 0;
            for (int unit : block) {
                sum += values[unit] - values[block[0]];
            }
            for (int unit : block) {
                centred[unit] = values[unit] - values[block[0]] - sum / block.length;
            }
        }
        return centred;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private static void subtract(double[] target, double factor, double[] direction) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= factor * direction[i];
        }
    }
}
