package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.BoxProbability.Technique;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.Spec;

/** The findings of Hintz, Hofert and Lemieux, sections 7.2 and 7.4. */
@Tag("papers")
class VarianceMixturesTest {
    private static final int SETTINGS = 15;

    /** A standardised Wishart matrix with as many degrees of freedom as dimensions. */
    private static double[][] wishart(int dimension, SplittableRandom random) {
        double[][] directions = new double[dimension][];
        for (int i = 0; i < dimension; i++) {
            double[] normal =
                    DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
            double length = Math.sqrt(dot(normal, normal));
            directions[i] = Arrays.stream(normal).map(x -> x / length).toArray();
        }
        return Arrays.stream(directions)
                .map(a -> Arrays.stream(directions).mapToDouble(b -> dot(a, b)).toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }

    /** The geometric mean of the error over random settings, without tilting, which the paper lacks. */
    private static double error(String mixing, int dimension, long evaluations, Technique... omitted) {
        SplittableRandom random = new SplittableRandom(dimension);
        double sum = 0;
        for (int setting = 0; setting < SETTINGS; setting++) {
            sum += Math.log(BoxProbability.of(Mixture.of(mixing, wishart(dimension, random)))
                    .without(Stream.concat(Stream.of(Technique.TILTING), Stream.of(omitted))
                            .toArray(Technique[]::new))
                    .withAbsoluteTolerance(1e-12)
                    .withMaxEvaluations(evaluations)
                    .below(random.doubles(dimension, 0, 3 * Math.sqrt(dimension))
                            .toArray())
                    .error());
        }
        return Math.exp(sum / SETTINGS);
    }

    /** Figures 2 and 3. */
    @ParameterizedTest
    @CsvSource({"t:df=2, 10", "t:df=2, 50", "pareto:alpha=2, 10", "pareto:alpha=2, 50"})
    void sobolPointsAndReorderingEachLowerTheError(String mixing, int dimension) {
        long few = 7680;
        long many = 16 * few;
        double both = error(mixing, dimension, many);
        double sobolAlone = error(mixing, dimension, many, Technique.REORDERING);
        double reorderingAlone = error(mixing, dimension, many, Technique.SOBOL_POINTS);
        double neither = error(mixing, dimension, many, Technique.REORDERING, Technique.SOBOL_POINTS);

        assertThat(both).isLessThan(sobolAlone).isLessThan(reorderingAlone);
        assertThat(neither).isGreaterThan(sobolAlone).isGreaterThan(reorderingAlone);
        assertThat(Math.log(reorderingAlone / error(mixing, dimension, few, Technique.SOBOL_POINTS)) / Math.log(16))
                .isCloseTo(-0.5, within(0.08));
        assertThat(Math.log(both / error(mixing, dimension, few)) / Math.log(16))
                .isLessThan(-0.58);
    }

    /** Figures 8 and 9: the fit from the quantile function alone ends at the maximum that the closed forms give. */
    @ParameterizedTest
    @CsvSource({
        "t, df, 10, 250",
        "t, df, 10, 5000",
        "t, df, 50, 2000",
        "pareto, alpha, 10, 2000",
        "pareto, alpha, 50, 5000"
    })
    void theFitRecoversKnownParameters(String name, String parameter, int dimension, int count) {
        double[][] rows = Sampler.of(
                        Mixture.of(name + ":" + parameter + "=2.5", wishart(dimension, new SplittableRandom(count))))
                .draw(count)
                .rows();

        FittedMixture known = MixtureFit.of(name).fit(rows);
        FittedMixture hidden =
                MixtureFit.of(new QuantileOnly(name, parameter), name).fit(rows);

        assertThat(known.parameters().get(parameter))
                .isCloseTo(2.5, within(3.5 * known.standardErrors().get(parameter)));
        assertThat(hidden.parameters().get(parameter))
                .isCloseTo(known.parameters().get(parameter), within(1e-3));
    }

    private record QuantileOnly(String law, String parameter) implements MixingLawProvider {
        @Override
        public List<String> names() {
            return List.of(law);
        }

        @Override
        public List<Parameter> parameters(String name) {
            return List.of(new Parameter(parameter, 5, 0.5, 50));
        }

        @Override
        @SuppressWarnings("UnnecessaryMethodReference") // It hides the other methods.
        public MixingLaw create(Spec spec) {
            return MixingLaw.named(spec.toString())::quantile;
        }
    }
}
