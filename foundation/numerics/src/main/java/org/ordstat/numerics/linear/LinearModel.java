package org.ordstat.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;

/**
 * Least squares of one value for each unit on the covariates and the tested columns. Each block's intercept is taken out by
 * centring, and the other columns by Gram-Schmidt, with the tested ones last.
 */
public final class LinearModel {
    /** Centring leaves this share of a column that is constant but for rounding. */
    private static final double ROUNDING = 1e-13;

    private final int[] blockOf;
    private final List<int[]> blocks;
    private final List<double[]> covariates;
    private final List<double[]> tested;
    private final GramSchmidt basis = new GramSchmidt();

    /** The number of the basis's vectors that come from covariates. */
    private final int nuisance;

    /** For each tested column, the weights on the values that give its coefficient. Empty if one is not determined. */
    private final List<double[]> contrasts = new ArrayList<>();

    /**
     * The fit to one feature. One that does not determine the coefficients has NaN for them.
     *
     * @param effects the coefficient of each tested column
     * @param scales their variances, for a residual variance of 1
     * @param level the fit where the tested columns are 0, at the mean of the covariates
     * @param explained the sum of squares that the tested columns add
     * @param variance that of the residuals
     * @param df its degrees of freedom
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Fit(double[] effects, double[] scales, double level, double explained, double variance, int df) {}

    /** Units with one number in {@code blockOf} share an intercept. */
    public LinearModel(int[] blockOf, Collection<double[]> covariates, List<double[]> tested) {
        this.blockOf = blockOf;
        this.covariates = List.copyOf(covariates);
        this.tested = tested;
        Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
        for (int unit = 0; unit < blockOf.length; unit++) {
            members.computeIfAbsent(blockOf[unit], block -> IntStream.builder()).add(unit);
        }
        blocks = members.values().stream().map(units -> units.build().toArray()).toList();
        covariates.forEach(this::extend);
        nuisance = basis.size();
        tested.forEach(this::extend);
        if (basis.size() - nuisance < tested.size()) {
            return;
        }
        // Back substitution in the triangle of the tested columns.
        for (int index = tested.size() - 1; index >= 0; index--) {
            double[] direction = basis.vector(nuisance + index);
            double[] weights = direction.clone();
            for (int later = index + 1; later < tested.size(); later++) {
                Vectors.addTo(weights, -Dots.dot(direction, tested.get(later)), contrasts.get(later - index - 1));
            }
            contrasts.add(0, Vectors.times(1 / Dots.dot(direction, tested.get(index)), weights));
        }
    }

    /** The columns that test classes 1, 2 and so on against class 0. */
    public static List<double[]> indicators(int[] classOf, int classes) {
        return IntStream.range(1, classes)
                .mapToObj(index -> Vectors.at(classOf, own -> own == index ? 1 : 0))
                .toList();
    }

    /** Whether the tested columns can be told from the blocks, the covariates and each other. */
    public boolean isDetermined() {
        return !contrasts.isEmpty();
    }

    /** The place of the first covariate with which the model is no longer determined. */
    public OptionalInt confounder() {
        return isDetermined() || !new LinearModel(blockOf, List.of(), tested).isDetermined()
                ? OptionalInt.empty()
                : OptionalInt.of(Bisection.first(
                        0,
                        covariates.size() - 1,
                        last -> !new LinearModel(blockOf, covariates.subList(0, last + 1), tested).isDetermined()));
    }

    /** Of the residuals. */
    public int df() {
        return blockOf.length - blocks.size() - basis.size();
    }

    /** A unit whose value is NaN is left out. */
    public Fit fit(double[] values) {
        int[] present = Indices.where(values.length, unit -> !Double.isNaN(values[unit]));
        if (present.length == values.length) {
            return fitAll(values);
        }
        UnaryOperator<double[]> kept = column -> Vectors.pick(column, present);
        return new LinearModel(
                        Indices.map(present, unit -> blockOf[unit]),
                        covariates.stream().map(kept).toList(),
                        tested.stream().map(kept).toList())
                .fitAll(kept.apply(values));
    }

    private Fit fitAll(double[] values) {
        double[] centred = centred(values);
        double[] residuals = centred.clone();
        double[] parts = Arrays.copyOfRange(basis.removeFrom(residuals), nuisance, basis.size());
        double[] effects = new double[tested.size()];
        double[] scales = new double[effects.length];
        double[] levels = values.clone();
        for (int index = 0; index < effects.length; index++) {
            effects[index] = isDetermined() ? Dots.dot(contrasts.get(index), centred) : Double.NaN;
            scales[index] = isDetermined() ? Dots.dot(contrasts.get(index), contrasts.get(index)) : Double.NaN;
            Vectors.addTo(levels, -effects[index], tested.get(index));
        }
        return new Fit(
                effects,
                scales,
                Dots.sum(levels) / values.length,
                Dots.dot(parts, parts),
                Dots.dot(residuals, residuals) / df(),
                df());
    }

    /** What the blocks and all columns leave of some values. */
    public double[] residuals(double[] values) {
        double[] rest = centred(values);
        basis.removeFrom(rest);
        return rest;
    }

    private void extend(double[] column) {
        basis.extend(centred(column), ROUNDING * Vectors.norm(column));
    }

    /** Within the blocks. Measured from each block's first value, so that a constant block becomes exactly 0. */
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
}
