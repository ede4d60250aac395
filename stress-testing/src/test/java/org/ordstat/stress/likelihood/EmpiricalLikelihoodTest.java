package org.ordstat.stress.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmpiricalLikelihoodTest {
    private static final double[][] TRIANGLE = {{0, 0}, {1, 0}, {0, 1}};

    @ParameterizedTest
    @CsvSource({"0.2,0.5", "0.333,0.334", "1e-6,0.5", "0.98,0.01"})
    void inATriangleTheWeightsAreTheBarycentricCoordinates(double x, double y) {
        double expected = -2 * Math.log(27 * x * y * (1 - x - y));
        PointTest test = EmpiricalLikelihood.of(TRIANGLE).test(x, y);

        assertThat(test.statistic()).isCloseTo(expected, within(1e-8));
        assertThat(test.pValue()).isCloseTo(Math.exp(-expected / 2), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.6,0.6", "0.5,0.500001", "-1e-9,0.3", "1e200,3", "2,0"})
    void outsideTheHullThePValueIsZero(double x, double y) {
        assertThat(EmpiricalLikelihood.of(TRIANGLE).test(x, y))
                .isEqualTo(new PointTest(Double.POSITIVE_INFINITY, 2, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1, 1e8})
    void twoPointsHaveAClosedIntervalInAnyUnit(double unit) {
        // −2 log 4w(1 − w) = 3.841…
        double half = Math.sqrt(-Math.expm1(-3.841458820694124 / 2)) / 2;
        Interval interval = EmpiricalLikelihood.of(new double[][] {{0}, {unit}}).interval(0, 0.95);

        assertThat(interval.lower() / unit).isCloseTo(0.5 - half, within(1e-10));
        assertThat(interval.upper() / unit).isCloseTo(0.5 + half, within(1e-10));
    }

    @Test
    void pointsInAFlatAreTestedWithinIt() {
        EmpiricalLikelihood flat = EmpiricalLikelihood.of(new double[][] {{0, 0, 1, 7}, {1, 0, 0, 7}, {0, 1, 0, 7}});

        assertThat(flat.rank()).isEqualTo(2);
        assertThat(flat.test(0.2, 0.5, 0.3, 7).pValue()).isCloseTo(27 * 0.03, within(1e-10));
        assertThat(flat.test(0.2, 0.5, 0.31, 7).pValue()).isZero();
        assertThat(flat.interval(3, 0.95)).isEqualTo(new Interval(7, 7));
        assertThat(flat.warnings()).singleElement().asString().contains("only 3 rows");
    }

    @Test
    void aContourKeepsTheRatioConstant() {
        for (double[] point : EmpiricalLikelihood.of(TRIANGLE).contour(0.99, 37)) {
            assertThat(27 * point[0] * point[1] * (1 - point[0] - point[1])).isCloseTo(0.01, within(1e-9));
        }
    }

    @Test
    void badPointsAreRefused() {
        assertThatThrownBy(() -> EmpiricalLikelihood.of(new double[][] {{1}, {Double.NaN}}))
                .hasMessageContaining("Row 2");
        assertThatThrownBy(() -> EmpiricalLikelihood.of(new double[][] {{1}, {1, 2}}))
                .hasMessageContaining("Row 2");
        assertThatThrownBy(() -> EmpiricalLikelihood.of(TRIANGLE).test(1)).hasMessageContaining("2 are needed");
    }
}
