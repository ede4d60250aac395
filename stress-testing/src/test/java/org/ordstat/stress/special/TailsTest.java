package org.ordstat.stress.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.numerics.Normal;

class TailsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1.1, 2, 5.5, 10, 37, 80, 400, 5000})
    void seriesAndTailAgreeWithTheLibraryLaw(double df) {
        StudentSeries series = new StudentSeries(df);
        for (double t = -30; t < 30; t += 0.173) {
            double u = t / Math.sqrt(df);
            double exact = logCdf(u, df);
            double dfSlope = (logCdf(u, df * 1.0001) - logCdf(u, df * 0.9999)) / (0.0002 * df);
            double slope = (logCdf(u + 1e-7, df) - logCdf(u - 1e-7, df)) / 2e-7;

            assertThat(Tails.logStudent(t, df)).isCloseTo(exact, within(1e-11));
            assertThat(series.logCdf(u)).isCloseTo(exact, within(1e-10));
            assertThat(series.dfSlope()).isCloseTo(dfSlope, within(1e-7));
            assertThat(series.slope()).isCloseTo(slope, within(1e-6 * (1 + slope)));
        }
    }

    private static double logCdf(double u, double df) {
        return Math.log(TDistribution.of(df).cumulativeProbability(u * Math.sqrt(df)));
    }

    @Test
    void theThinTailFollowsMillsRatio() {
        double expected = -5000 - Math.log(100 * Math.sqrt(2 * Math.PI)) + Math.log(1 - 1e-4 + 3e-8 - 15e-12);

        assertThat(Normal.logCdf(-100)).isCloseTo(expected, within(1e-11));
        assertThat(Tails.logStudent(-100, 1e18)).isCloseTo(expected, within(1e-9));
    }
}
