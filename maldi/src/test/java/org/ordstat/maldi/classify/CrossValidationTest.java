package org.ordstat.maldi.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

class CrossValidationTest {
    private final SplittableRandom random = new SplittableRandom(11);
    private final CrossValidation validation = CrossValidation.of(Screening.of(ChannelStatistic.named("auc")));

    private double[][] noise(int n, int channels) {
        return Stream.generate(() -> random.doubles(channels).toArray())
                .limit(n)
                .toArray(double[][]::new);
    }

    private static Labels labels(int n, IntPredicate positive) {
        return Labels.of(
                IntStream.range(0, n)
                        .mapToObj(i -> positive.test(i) ? "b" : "a")
                        .toList(),
                "b");
    }

    @Test
    void theForestLearnsWhatNoSingleChannelShows() {
        double[][] rows = noise(3000, 2);
        Predicate<double[]> truth = row -> (row[0] > 0.5) != (row[1] > 0.5);
        Classifier.Model model = Classifier.named("forest:trees=40")
                .train(Spectra.of(rows), labels(3000, i -> truth.test(rows[i])), Execution.defaults());

        assertThat(Arrays.stream(noise(1000, 2))
                        .filter(row -> model.isPositive(row) != truth.test(row))
                        .count())
                .isLessThan(20);
        assertThat(model.estimatedError().orElseThrow()).isLessThan(0.02);
    }

    @Test
    void noiseGivesNoSkillBecauseSelectionCannotSeeTheTestFold() {
        double mean = IntStream.range(0, 8)
                .mapToDouble(trial -> validation
                        .withClassifier(Classifier.named("forest:trees=50"))
                        .withTop(10)
                        .run(Spectra.of(noise(40, 2000)), labels(40, i -> i % 2 == 0))
                        .balancedAccuracy())
                .average()
                .orElseThrow();

        assertThat(mean).isBetween(0.38, 0.62);
    }

    @Test
    void noGroupIsSplit() {
        // The only channel names the group, and the classifier says whether it has seen that name.
        double[][] rows =
                IntStream.range(0, 60).mapToObj(i -> new double[] {i % 6}).toArray(double[][]::new);
        Classifier memory = new Classifier() {
            @Override
            public String title() {
                return "memory";
            }

            @Override
            public Model train(Spectra spectra, Labels labels, Execution execution) {
                return spectrum -> Arrays.stream(spectra.channel(0)).anyMatch(seen -> seen == spectrum[0]);
            }
        };
        Labels labels = labels(60, i -> i % 2 == 0);
        CrossValidation spy = validation.withClassifier(memory).withFolds(3);
        Labels grouped = labels.withGroups(
                IntStream.range(0, 60).mapToObj(i -> "g" + i % 6).toList());

        assertThat(spy.run(Spectra.of(rows), grouped).sensitivity()).isZero();
        assertThat(spy.withFolds(4).run(Spectra.of(rows), labels).sensitivity()).isOne();
        assertThatThrownBy(() -> spy.withFolds(7).run(Spectra.of(rows), grouped))
                .hasMessageContaining("only 6 groups");
    }
}
