package org.ordstat.testkit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;
import org.ordstat.spi.lookup.Probe;

/** The rules of what screens and classifies spectra. */
final class SpectraRules {
    private static final int SPECTRA = 40;

    private SpectraRules() {}

    /** Spectra without ties, in the order of their intensities. */
    private record Untied(List<Boolean> classes) implements Blocks {
        @Override
        public int count() {
            return classes.size();
        }

        @Override
        public int size(int block) {
            return 1;
        }

        @Override
        public int positivesIn(int block) {
            return classes.get(block) ? 1 : 0;
        }

        @Override
        public int negatives() {
            return count() - positives();
        }

        @Override
        public int positives() {
            return Collections.frequency(classes, true);
        }
    }

    private static Blocks ordered(IntPredicate isPositive) {
        return new Untied(IntStream.range(0, SPECTRA).mapToObj(isPositive::test).toList());
    }

    static void channelStatistic(ChannelStatistic statistic) {
        Probe probe = new Probe("channel statistic", statistic.title());
        for (int run = 1; run <= SPECTRA / 2; run++) {
            int length = run;
            Blocks blocks = ordered(i -> i / length % 2 == 1);
            double value = statistic.value(blocks);
            probe.require(
                    Double.isFinite(statistic.strength(value)),
                    "give a finite value and strength",
                    () -> "it gives " + value + " for classes in runs of " + length);
            statistic
                    .asymptoticPValue(blocks, value)
                    .ifPresent(p -> probe.require(
                            p >= 0 && p <= 1,
                            "give a p-value between 0 and 1",
                            () -> "it gives " + p + " for classes in runs of " + length));
        }
        double apart = statistic.strength(statistic.value(ordered(i -> i >= SPECTRA / 2)));
        double mixed = statistic.strength(statistic.value(ordered(i -> i % 2 == 1)));
        probe.require(
                apart >= mixed,
                "be strong where the classes differ",
                () -> "its strength is " + apart + " for classes that lie apart and " + mixed
                        + " for classes that alternate");
        Repeats.check(
                probe,
                SPECTRA - 1,
                cut -> statistic.value(ordered(i -> i > cut)),
                cut -> "for " + (cut + 1) + " spectra of class 0");
    }

    static void classifier(Classifier classifier) {
        Probe probe = new Probe("classifier", classifier.title());
        Spectra spectra = Spectra.of(spectra(0));
        Labels labels = Labels.of(
                IntStream.range(0, SPECTRA)
                        .mapToObj(i -> i % 2 == 1 ? "high" : "low")
                        .toList(),
                "high");
        Classifier.Model model = classifier.train(spectra, labels, Execution.defaults());
        double[][] unseen = spectra(SPECTRA);
        double[] chances = model.probabilities(unseen);
        IntStream.range(0, SPECTRA)
                .forEach(i -> probe.require(
                        chances[i] >= 0 && chances[i] <= 1 && (chances[i] > 0.5) == model.isPositive(unseen[i]),
                        "give a probability that is above ½ just where isPositive holds",
                        () -> "it gives " + chances[i] + " for " + Arrays.toString(unseen[i])));
        long right = IntStream.range(0, SPECTRA)
                .filter(i -> (chances[i] > 0.5) == (i % 2 == 1))
                .count();
        probe.require(
                right >= 0.75 * SPECTRA,
                "learn classes that lie far apart",
                () -> "it gets " + right + " of " + SPECTRA + " right");
        model.saved()
                .ifPresent(saved -> probe.require(
                        Arrays.equals(
                                chances,
                                classifier
                                        .restore(saved.numbers(), unseen[0].length)
                                        .probabilities(unseen)),
                        "restore the model that it saved",
                        () -> "the probabilities differ"));
        Repeats.check(
                probe,
                SPECTRA,
                i -> model.probabilities(new double[][] {unseen[i]}),
                i -> "for " + Arrays.toString(unseen[i]));
        Repeats.forSeeds(
                probe, execution -> classifier.train(spectra, labels, execution).probabilities(unseen));
    }

    /** Every other one is of class 1, and three standard deviations higher in each of four channels. */
    private static double[][] spectra(long seed) {
        return IntStream.range(0, SPECTRA)
                .mapToObj(i -> Arrays.stream(SampleRules.normal(4, 1_000_003 * (seed + i)))
                        .map(noise -> 10 + 3 * (i % 2) + noise)
                        .toArray())
                .toArray(double[][]::new);
    }
}
