package org.ordstat.multitest.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;

/** What differs between the samples along with the tested column, and is not in the model. */
public final class Confounding {
    /** The probability that some column which has nothing to do with the groups is doubted. */
    private static final double CLEAR = 0.03;
    /** Under a shift of whole samples, at least this share of the features move one way. True effects in one direction would have to be most of them. */
    private static final double ONE_WAY = 0.8;
    /** Fewer features may well be a panel of markers that all rise. */
    private static final int FEWEST_FEATURES = 50;

    private Confounding() {}

    /** {@code others} are the columns of the samples' table. */
    public static Optional<Caveat> ofColumns(Design design, List<Covariate> others) {
        List<Covariate> candidates =
                others.stream().filter(other -> couldBeAdded(design, other)).toList();
        LinearModel model = design.model().whole();
        List<String> found = candidates.stream()
                .filter(other -> {
                    List<double[]> columns = other.columns(design.places());
                    return columns.stream()
                            .anyMatch(column -> pValue(model.fit(column)) * columns.size() * candidates.size() < CLEAR);
                })
                .map(Covariate::name)
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                                CaveatKind.CONFOUNDED,
                                "The samples differ in " + Wording.names(found) + " along with "
                                        + design.tested().name()
                                        + ", so a feature may be found for that. Unless it is an effect of "
                                        + design.tested().name() + ", allow for it.")
                        .withRemedy(Remedy.of(
                                "covariates",
                                Stream.concat(design.covariates().stream().map(Covariate::name), found.stream())
                                        .collect(Collectors.joining(",")))));
    }

    /** Neither a name or a running number of the samples, nor in the model already, nor another name for the tested column. */
    private static boolean couldBeAdded(Design design, Covariate other) {
        int[] known = Indices.where(design.places(), other::has);
        if (2 * known.length <= design.places().length
                || (other.isNumeric()
                        ? isRunningNumber(other.numbers())
                        : 2 * other.levelsOf(known).size() > known.length)) {
            return false;
        }
        LinearModel model = design.model().whole();
        int[] rows = Indices.where(design.places().length, row -> other.has(design.places()[row]));
        return other.columns(design.places()).stream()
                        .anyMatch(column ->
                                model.fit(column).variance() > 1e-12 * Vectors.variance(Vectors.pick(column, rows)))
                && new LinearModel(
                                Indices.map(rows, row -> design.model().blockOf()[row]),
                                Stream.concat(
                                                design.model().covariates().stream()
                                                        .map(column -> Vectors.pick(column, rows)),
                                                other.columns(known).stream())
                                        .toList(),
                                design.model().tested().stream()
                                        .map(column -> Vectors.pick(column, rows))
                                        .toList())
                        .isDetermined();
    }

    private static boolean isRunningNumber(List<Double> numbers) {
        return numbers.stream().distinct().count() == numbers.size()
                && Collections.max(numbers) - Collections.min(numbers) == numbers.size() - 1;
    }

    private static double pValue(LinearModel.Fit fit) {
        int tested = fit.effects().length;
        return fit.df() < 1 || !(fit.explained() > 0)
                ? 1
                : FDistribution.of(tested, fit.df())
                        .survivalProbability(
                                Math.min(Double.MAX_VALUE / 1e9, fit.explained() / tested / fit.variance()));
    }

    /** {@code levels} are the samples' means over the features. */
    public static Optional<Caveat> ofLevels(Design design, double[] levels, double[][] effects) {
        int features = effects[0].length;
        boolean oneWay = Arrays.stream(effects)
                .anyMatch(each -> Math.abs(Vectors.sum(each, Math::signum)) > (2 * ONE_WAY - 1) * features);
        return features >= FEWEST_FEATURES
                        && oneWay
                        && pValue(design.model().whole().fit(levels)) < CLEAR / 3
                ? Optional.of(
                        Caveat.doubt(
                                CaveatKind.NORMALISATION_SHIFT,
                                "Whole samples lie higher or lower along with "
                                        + design.tested().name()
                                        + ": nearly all features move one way. That is what a difference in depth or brightness does. Normalise the samples, such as by taking off each one's median."))
                : Optional.empty();
    }
}
