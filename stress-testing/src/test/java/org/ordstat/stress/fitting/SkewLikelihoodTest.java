package org.ordstat.stress.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;

class SkewLikelihoodTest {
    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void theGradientIsThatOfTheValue(boolean normal, boolean penalized) {
        Random random = new Random(1);
        double[][] columns = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(40).toArray())
                .limit(3)
                .toArray(double[][]::new);
        SkewLikelihood likelihood = new SkewLikelihood(
                columns,
                normal ? OptionalDouble.of(Double.POSITIVE_INFINITY) : OptionalDouble.empty(),
                penalized ? 1 : 0);
        double[] point = random.doubles(13, -0.5, 0.5).toArray();
        double[] gradient = new double[13];
        likelihood.evaluate(point, gradient);

        for (int k = 0; k < 13; k++) {
            double[] step = new double[13];
            step[k] = 1e-5;
            double rise = likelihood.evaluate(Vectors.plus(point, 1, step), new double[13])
                    - likelihood.evaluate(Vectors.plus(point, -1, step), new double[13]);
            assertThat(gradient[k]).isCloseTo(rise / 2e-5, within(1e-6));
        }
    }

    @org.junit.jupiter.api.Test
    void blocksOfRowsAddUpToTheWhole() {
        Random random = new Random(2);
        double[][] columns = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(2501).toArray())
                .limit(3)
                .toArray(double[][]::new);
        double[] point = random.doubles(13, -0.5, 0.5).toArray();
        double[] whole = new double[13];
        double[] blocked = new double[13];

        double value = new BlockedLikelihood(columns, OptionalDouble.empty(), true, Chunks.on(Execution.defaults()))
                .evaluate(point, blocked);

        assertThat(value)
                .isCloseTo(
                        new SkewLikelihood(columns, OptionalDouble.empty(), 1).evaluate(point, whole), within(1e-12));
        assertThat(blocked).containsExactly(whole, within(1e-12));
    }
}
