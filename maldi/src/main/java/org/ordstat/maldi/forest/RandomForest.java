package org.ordstat.maldi.forest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.rank.Ranker;
import org.ordstat.maldi.rank.Tiles;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * Breiman's random forest: fully grown Gini trees on bootstrap samples, and a majority vote.
 *
 * @param mtry the channels tried at each node, or 0 for the square root of their number
 */
record RandomForest(int trees, int mtry) implements Classifier {
    private static final int TREES_IN_A_CHUNK = 10;

    @Override
    public String title() {
        return "random forest";
    }

    @Override
    public Model train(Spectra spectra, Labels labels, Execution execution) {
        Folds.requireOneLabelEach(spectra, labels);
        int channels = spectra.channels();
        int[][] ranks = new int[channels][];
        double[][] levels = new double[channels][];
        Tiles.forEach(spectra, execution.silent(), spectra.count(), () -> {
            Ranker ranker = new Ranker(spectra.count());
            return (first, width, columns) -> {
                for (int i = 0; i < width; i++) {
                    ranks[first + i] = ranker.rank(columns[i]).denseRanks();
                    levels[first + i] = levels(columns[i], ranks[first + i]);
                }
            };
        });
        int tried = mtry == 0 ? (int) Math.sqrt(channels) : Math.min(mtry, channels);
        List<Tree> forest = Chunks.on(execution)
                .map("trees", (trees - 1) / TREES_IN_A_CHUNK + 1, chunk -> {
                    Grower grower =
                            new Grower(ranks, levels, labels, tried, RandomStreams.stream(execution.seed(), chunk));
                    return Stream.generate(grower::grow)
                            .limit(Math.min(TREES_IN_A_CHUNK, trees - chunk * TREES_IN_A_CHUNK))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        return new Forest(forest, channels, () -> outOfBag(forest, spectra, labels));
    }

    @Override
    public Model restore(List<double[]> numbers, int channels) {
        Checks.count("The number of trees", numbers.size(), 1, Integer.MAX_VALUE);
        List<Tree> forest = Lists.of(
                numbers.size(),
                i -> Tree.of(numbers.get(i), channels)
                        .orElseThrow(() -> new InvalidInputException("Tree " + (i + 1)
                                + " is damaged: a node has a child, a channel or a vote that cannot be.")));
        return new Forest(forest, channels, OptionalDouble::empty);
    }

    private static OptionalDouble outOfBag(List<Tree> trees, Spectra training, Labels labels) {
        return IntStream.range(0, training.count())
                .flatMap(row -> {
                    List<Tree> blind = trees.stream()
                            .filter(tree -> !tree.drawn().get(row))
                            .toList();
                    return blind.isEmpty()
                            ? IntStream.empty()
                            : IntStream.of(vote(blind, training.spectrum(row)) == labels.isPositive(row) ? 0 : 1);
                })
                .average();
    }

    private record Forest(List<Tree> trees, int channels, Supplier<OptionalDouble> error) implements Model {
        @Override
        public boolean isPositive(double[] spectrum) {
            return probabilities(new double[][] {spectrum})[0] > 0.5;
        }

        /** The share of the trees' votes. */
        @Override
        public double[] probabilities(double[][] spectra) {
            double[] flat = new double[Math.multiplyExact(spectra.length, channels)];
            for (int row = 0; row < spectra.length; row++) {
                Checks.count("The number of channels", spectra[row].length, channels, channels);
                System.arraycopy(Checks.allFinite("the spectrum", spectra[row]), 0, flat, row * channels, channels);
            }
            double[] votes = new double[spectra.length];
            int[] rows = new int[votes.length];
            int[] nodes = new int[votes.length];
            trees.forEach(tree -> tree.addVotes(flat, channels, votes, rows, nodes));
            return Vectors.map(votes, sum -> sum / trees.size());
        }

        @Override
        public OptionalDouble estimatedError() {
            return error.get();
        }

        @Override
        public Optional<Saved> saved() {
            return Optional.of(
                    new Saved("forest", trees.stream().map(Tree::numbers).toList()));
        }
    }

    private static boolean vote(List<Tree> voters, double[] spectrum) {
        return 2 * voters.stream().mapToDouble(tree -> tree.vote(spectrum)).sum() > voters.size();
    }

    /** The distinct values, in rising order. */
    private static double[] levels(double[] values, int[] ranks) {
        double[] levels = new double[Arrays.stream(ranks).max().orElseThrow() + 1];
        for (int row = 0; row < ranks.length; row++) {
            levels[ranks[row]] = values[row];
        }
        return levels;
    }
}
