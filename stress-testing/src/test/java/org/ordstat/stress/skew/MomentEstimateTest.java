package org.ordstat.stress.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.stress.matrix.Rows;

class MomentEstimateTest {
    private static final double[][] DISPERSION = {{1, 0.5}, {0.5, 2}};
    private static final SkewModel NORMAL =
            SkewModel.of(new double[] {1, -1}, DISPERSION).withSkewness(2, 1);

    @ParameterizedTest
    @ValueSource(doubles = {12, Double.POSITIVE_INFINITY})
    void theMomentsOfManyDrawsGiveTheModel(double df) {
        double[][] rows = NORMAL.withDegreesOfFreedom(df).draw(400_000, 1);

        SkewModel model = MomentEstimate.of(Rows.mean(rows), Rows.covariance(rows), NORMAL.location(), df)
                .orElseThrow();

        assertThat(model.skewness()).containsExactly(new double[] {2, 1}, within(0.06));
        assertThat(model.dispersion()[1]).containsExactly(DISPERSION[1], within(0.02));
    }

    @Test
    void theMarginsGiveTheLocation() {
        SkewModel model =
                SkewFit.of(Family.SKEW_NORMAL).byMoments(NORMAL.draw(50_000, 2)).orElseThrow();

        assertThat(model.location()).containsExactly(NORMAL.location(), within(0.06));
        assertThat(model.skewness()).containsExactly(new double[] {2, 1}, within(0.4));
    }

    @Test
    void aMeanTooFarFromTheLocationHasNoSkewness() {
        assertThat(MomentEstimate.of(new double[] {2, 0}, DISPERSION, new double[2], 5))
                .isEmpty();
    }
}
