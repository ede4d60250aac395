package org.ordstat.timeseries.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GarchTest {
    private static final double[] SERIES = Returns.garch(1500, 0.1, 0.85, 1);

    /** Each value's log-density, from the definition; then the next variance. */
    private static double[] terms(double[] x, double... p) {
        double variance = Arrays.stream(x)
                .map(value -> Math.pow(value - p[0], 2))
                .average()
                .orElseThrow();
        double[] terms = new double[x.length + 1];
        variance = p[1] + (p[2] + p[3]) * variance;
        for (int t = 0; t < x.length; t++) {
            double square = Math.pow(x[t] - p[0], 2);
            terms[t] = -0.5 * (Math.log(2 * Math.PI * variance) + square / variance);
            variance = p[1] + p[2] * square + p[3] * variance;
        }
        terms[x.length] = variance;
        return terms;
    }

    private static double logLikelihood(double[] x, double... p) {
        return Arrays.stream(terms(x, p), 0, x.length).sum();
    }

    private static double[] flat(GarchParameters p) {
        return new double[] {p.mean(), p.omega(), p.alpha(), p.beta()};
    }

    private static double[] moved(double[] p, int j, double step) {
        double[] next = p.clone();
        next[j] += step;
        return next;
    }

    @Test
    void theFitIsAPeakOfTheLikelihoodAsDefined() {
        FittedGarch fit = Garch.gaussian().fit(SERIES);
        double[] p = flat(fit.parameters());

        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood(SERIES, p), within(1e-8));
        assertThat(fit.forecast()).isCloseTo(Math.sqrt(terms(SERIES, p)[SERIES.length]), within(1e-12));
        for (int j = 0; j < 4; j++) {
            assertThat(logLikelihood(SERIES, moved(p, j, 1e-5))).isLessThan(fit.logLikelihood());
            assertThat(logLikelihood(SERIES, moved(p, j, -1e-5))).isLessThan(fit.logLikelihood());
        }
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void theErrorsAreTheSandwichOfFiniteDifferences() {
        FittedGarch fit = Garch.gaussian().fit(SERIES);
        double[] p = flat(fit.parameters());
        double h = 1e-5;
        double[][] hessian = new double[4][4];
        double[][] scores = new double[4][SERIES.length];
        for (int i = 0; i < 4; i++) {
            double[] up = moved(p, i, h);
            double[] down = moved(p, i, -h);
            double[] above = terms(SERIES, up);
            double[] below = terms(SERIES, down);
            Arrays.setAll(scores[i], t -> (above[t] - below[t]) / (2 * h));
            Arrays.setAll(
                    hessian[i],
                    j -> (logLikelihood(SERIES, moved(up, j, h))
                                    - logLikelihood(SERIES, moved(up, j, -h))
                                    - logLikelihood(SERIES, moved(down, j, h))
                                    + logLikelihood(SERIES, moved(down, j, -h)))
                            / (4 * h * h));
        }
        // Gauss-Jordan turns the scores into each value's influence on the estimate.
        for (int k = 0; k < 4; k++) {
            for (int i = 0; i < 4; i++) {
                double factor = i == k ? 0 : hessian[i][k] / hessian[k][k];
                for (double[][] rows : List.of(hessian, scores)) {
                    for (int j = 0; j < rows[i].length; j++) {
                        rows[i][j] -= factor * rows[k][j];
                    }
                }
            }
        }
        for (int j = 0; j < 4; j++) {
            double error = Math.sqrt(
                            Arrays.stream(scores[j]).map(score -> score * score).sum())
                    / Math.abs(hessian[j][j]);
            assertThat(flat(fit.standardErrors())[j]).isCloseTo(error, within(1e-3 * error));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e8, 1e-120})
    void theAnswerFollowsTheUnits(double unit) {
        FittedGarch fit = Garch.gaussian().fit(SERIES);
        FittedGarch scaled = Garch.gaussian()
                .fit(Arrays.stream(SERIES).map(value -> unit * value).toArray());

        assertThat(scaled.parameters().alpha()).isCloseTo(fit.parameters().alpha(), within(1e-8));
        assertThat(scaled.forecast() / unit).isCloseTo(fit.forecast(), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "zeros", "outlier", "short", "peg"})
    void noPointOfAGridBeatsTheFitOfAnAwkwardSeries(String kind) {
        for (int seed = 0; seed < 20; seed++) {
            double[] x = kind.equals("plain")
                    ? Returns.garch(600, 0, 0, seed)
                    : Returns.garch(kind.equals("short") ? 60 : 600, 0.1, 0.8, seed);
            Random random = new Random(seed);
            for (int t = 0; t < x.length; t++) {
                x[t] = (kind.equals("zeros") && random.nextDouble() < 0.7) || (kind.equals("peg") && t < 200)
                        ? 0
                        : kind.equals("outlier") && t == 25 * seed ? 40 : x[t];
            }
            double variance =
                    Arrays.stream(x).map(value -> value * value).average().orElseThrow();
            FittedGarch fit = Garch.gaussian().fit(x);

            assertThat(fit.converged()).as("seed %d", seed).isTrue();
            for (double beta : new double[] {0, 0.3, 0.6, 0.8, 0.9, 0.95, 0.99}) {
                for (double share : new double[] {0, 0.05, 0.3, 0.7, 0.99}) {
                    for (double level : new double[] {0.1, 0.5, 1}) {
                        assertThat(logLikelihood(x, 0, level * variance * (1 - beta), share * (1 - beta), beta))
                                .as("seed %d", seed)
                                .isLessThan(fit.logLikelihood() + 1e-6);
                    }
                }
            }
        }
    }

    @Test
    void theFilterPutsEachResidualAtTheNextVolatility() {
        double[] p = flat(Garch.gaussian().fit(SERIES).parameters());
        double first = p[1]
                + (p[2] + p[3])
                        * Arrays.stream(SERIES)
                                .map(value -> Math.pow(value - p[0], 2))
                                .average()
                                .orElseThrow();

        double[][] rows = Garch.gaussian()
                .filter(Arrays.stream(SERIES)
                        .mapToObj(value -> new double[] {-value, value})
                        .toArray(double[][]::new))
                .rows();

        assertThat(rows[0][1])
                .isCloseTo(
                        p[0] + Math.sqrt(terms(SERIES, p)[SERIES.length] / first) * (SERIES[0] - p[0]), within(1e-10));
        assertThat(rows[0][0]).isCloseTo(-rows[0][1], within(1e-8));
    }

    @Test
    void aShortOrConstantSeriesIsRefusedByItsCause() {
        assertThatThrownBy(() -> Garch.gaussian().fit(Arrays.copyOf(SERIES, 49)))
                .hasMessageContaining("too short");
        assertThatThrownBy(() -> Garch.gaussian()
                        .filter(Arrays.stream(SERIES)
                                .mapToObj(value -> new double[] {value, 2})
                                .toArray(double[][]::new)))
                .hasMessageContainingAll("column 2", "constant");
    }
}
