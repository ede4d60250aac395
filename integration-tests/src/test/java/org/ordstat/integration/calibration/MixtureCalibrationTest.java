package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.spi.CaveatKind;

@Tag("calibration")
class MixtureCalibrationTest {
    /** The chance that Student's law with 14 degrees of freedom exceeds 3.5 on either side. */
    private static final double BEYOND_THE_ERROR = 0.0035;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Under equal correlations, by the trapezoid rule over the common factor and log W. */
    private static double oneFactor(double df, int dimension, double rho, double lower, double upper) {
        DoubleUnaryOperator given = inverseScale -> IntStream.rangeClosed(-400, 400)
                .mapToDouble(k -> 0.05 * k)
                .map(z -> 0.05
                        * NORMAL.density(z)
                        * Math.pow(
                                NORMAL.probability(
                                        (lower * inverseScale - Math.sqrt(rho) * z) / Math.sqrt(1 - rho),
                                        (upper * inverseScale - Math.sqrt(rho) * z) / Math.sqrt(1 - rho)),
                                dimension))
                .sum();
        if (Double.isInfinite(df)) {
            return given.applyAsDouble(1);
        }
        GammaDistribution inverse = GammaDistribution.of(df / 2, 2 / df);
        return IntStream.rangeClosed(-600, 60)
                .mapToDouble(k -> Math.exp(0.1 * k))
                .map(v -> 0.1 * v * inverse.density(v) * given.applyAsDouble(Math.sqrt(v)))
                .sum();
    }

    private static Function<Data, Verdict> box(BoxProbability box, double lower, double upper, double truth) {
        return data -> {
            Probability estimate =
                    box.withExecution(data.execution()).between(new double[] {lower}, new double[] {upper});
            return Verdict.of(Math.abs(estimate.value() - truth) > estimate.error(), estimate);
        };
    }

    private static Function<Data, Verdict> equal(
            double df, int dimension, double rho, double lower, double upper, double absolute, double relative) {
        Mixture mixture =
                Mixture.of(Double.isInfinite(df) ? "normal" : "t:df=" + df, Correlations.equal(dimension, rho));
        return box(
                BoxProbability.of(mixture).withTolerances(absolute, relative),
                lower,
                upper,
                oneFactor(df, dimension, rho, lower, upper));
    }

    /** Unit vectors in the plane, fanned out over an angle. All exceed a level in a wedge that the outer two bound. */
    private static Function<Data, Verdict> fan(int dimension, double angle, double level, double relative) {
        double[][] scale = IntStream.range(0, dimension)
                .mapToObj(i -> IntStream.range(0, dimension)
                        .mapToDouble(j -> Math.cos(angle * (i - j) / (dimension - 1)))
                        .toArray())
                .toArray(double[][]::new);
        double reach = (Math.PI - angle) / 2;
        double truth = IntStream.range(0, 100_000)
                        .mapToDouble(k -> level / Math.cos(angle / 2 + reach * (k + 0.5) / 100_000))
                        .map(radius -> Math.exp(-radius * radius / 2))
                        .average()
                        .orElseThrow()
                * reach
                / Math.PI;
        return box(
                BoxProbability.of(Mixture.of("normal", scale)).withRelativeTolerance(relative),
                level,
                Double.POSITIVE_INFINITY,
                truth);
    }

    private static Function<Data, Verdict> orthant(double rho) {
        return box(
                BoxProbability.of(Mixture.of("t:df=4", Correlations.equal(3, rho))),
                Double.NEGATIVE_INFINITY,
                0,
                0.125 + 3 * Math.asin(rho) / (4 * Math.PI));
    }

    private static double[][] studentRows(Data data, int n, int df, double rho) {
        return Data.rows(n, () -> {
            double factor = data.studentFactor(df);
            return Data.map(data.commonFactor(3, rho), z -> factor * z);
        });
    }

    private static Verdict fit(double[][] rows, double df, Data data) {
        FittedMixture fit = MixtureFit.of("t").withExecution(data.execution()).fit(rows);
        return Verdict.of(
                Math.abs(fit.parameters().get("df") - df)
                        > 1.96 * fit.standardErrors().getOrDefault("df", 0.0),
                fit);
    }

    /** Each row is t, but its W stays the same for 20 rows. */
    private static double[][] clustered(Data data) {
        return IntStream.range(0, 50)
                .boxed()
                .flatMap(spell -> {
                    double factor = data.studentFactor(5);
                    return Arrays.stream(Data.rows(20, () -> Data.map(data.commonFactor(3, 0.5), z -> factor * z)));
                })
                .toArray(double[][]::new);
    }

    @Test
    void mixtures() throws IOException {
        double far = Double.POSITIVE_INFINITY;
        CalibrationPage.check(
                "Mixtures",
                List.of(
                        new Row("`cdf`, its `error`, ordinary probabilities", BEYOND_THE_ERROR, 2000)
                                .on(Kind.IDEAL, equal(3.5, 6, 0.5, -far, 1.5, 1e-4, 0))
                                .on(Kind.IDEAL, equal(far, 10, 0.6, -2, 2, 2e-4, 0))
                                .on(Kind.IDEAL, equal(far, 10, 0.8, -far, 3.4, 1e-4, 0))
                                .on(Kind.IDEAL, equal(far, 10, 0.6, -5, 5, 1e-4, 0))
                                .on(Kind.IDEAL, equal(far, 30, 0.5, -far, 2, 1e-3, 0))
                                .on(Kind.SMALL, equal(far, 2, 0.5, -far, 1, 1e-4, 0))
                                .on(Kind.SMALL, equal(5, 2, 0.3, -1, 2, 1e-4, 0))
                                .on(Kind.HEAVY, equal(1, 8, 0.3, -1, 0.7, 1e-4, 0))
                                .on(Kind.HEAVY, equal(3, 10, 0.5, -60, 50, 1e-4, 0))
                                .on(Kind.DEGENERATE, orthant(1 - 1e-4))
                                .on(Kind.DEGENERATE, orthant(1 - 1e-9))
                                .on(Kind.DEGENERATE, fan(12, 1, 0.5, 1e-3)),
                        new Row("`cdf` and `shortfall`, their `error`, small probabilities", BEYOND_THE_ERROR, 2000)
                                .on(Kind.IDEAL, equal(far, 12, 0.3, 6, far, 0, 0.01))
                                .on(Kind.IDEAL, equal(30, 10, 0.2, 8, 9, 0, 0.01))
                                .on(Kind.SMALL, equal(far, 2, 0.3, 5, far, 0, 0.01))
                                .on(Kind.HEAVY, equal(3, 10, 0.4, -far, -40, 0, 0.01))
                                .on(Kind.DEGENERATE, fan(12, 2, 3, 0.01))
                                .on(Kind.DEGENERATE, fan(30, 0.1, 6, 0.01)),
                        new Row("`fit`, df ± 1.96 standard errors, 50 spells of 20 rows", 0.05, 1000)
                                .atMost(0.1)
                                .excusedBy(CaveatKind.FEW_VALUES)
                                .on(Kind.DEPENDENT, data -> fit(clustered(data), 5, data)),
                        new Row("`fit`, df ± 1.96 standard errors", 0.05, 1000)
                                .excusedBy(CaveatKind.FEW_VALUES, CaveatKind.AT_BOUNDARY)
                                .on(Kind.IDEAL, data -> fit(studentRows(data, 1000, 5, 0.5), 5, data))
                                .on(Kind.SMALL, data -> fit(studentRows(data, 10, 5, 0.5), 5, data))
                                .on(Kind.SMALL, data -> fit(studentRows(data, 60, 5, 0.5), 5, data))
                                .on(
                                        Kind.TIED,
                                        data -> fit(
                                                Arrays.stream(studentRows(data, 1000, 5, 0.5))
                                                        .map(row -> Data.rounded(row, 1))
                                                        .toArray(double[][]::new),
                                                5,
                                                data))
                                .on(Kind.HEAVY, data -> fit(studentRows(data, 1000, 1, 0.5), 1, data))
                                .on(
                                        Kind.DEGENERATE,
                                        data -> fit(
                                                Arrays.stream(studentRows(data, 1000, 5, 1 - 1e-8))
                                                        .map(Data::tiny)
                                                        .toArray(double[][]::new),
                                                5,
                                                data))));
    }
}
