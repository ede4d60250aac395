package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlappingSumsTest {
    private final double[] noise =
            DoubleStream.generate(new Random(1)::nextGaussian).limit(1000).toArray();

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 21})
    void sumsAreFoundWithTheirLength(int periods) {
        double[] sums = IntStream.range(0, 900)
                .mapToDouble(t -> Dots.sum(noise, t, t + periods))
                .toArray();

        assertThat(OverlappingSums.caveats(sums))
                .singleElement()
                .satisfies(caveat -> assertThat(caveat.message()).contains("of " + periods + " periods"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9, 1})
    void anAutoregressionIsNone(double rho) {
        for (int t = 1; t < noise.length; t++) {
            noise[t] += rho * noise[t - 1];
        }

        assertThat(OverlappingSums.caveats(noise)).isEmpty();
    }
}
