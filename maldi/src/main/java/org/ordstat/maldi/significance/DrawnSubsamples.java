package org.ordstat.maldi.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.maldi.rank.Ranker;
import org.ordstat.maldi.rank.Ranking;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.statistic.Subsampleable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Shuffles;

/** The mean of a statistic over random subsamples that all channels share: von Schroeder's (4.6) and (4.7). */
final class DrawnSubsamples {
    private static final int MOST_VALUES = 5_000_000;

    private final Subsampleable statistic;
    private final int[][] subsamples;
    private final int size;

    DrawnSubsamples(Subsampleable statistic, int spectra, int size, int draws, long seed) {
        Checks.count("The size of a subsample times the draws", (long) size * draws, 1, MOST_VALUES);
        this.statistic = statistic;
        this.size = size;
        // The permutations of the labels have the streams from 0 on.
        UniformRandomProvider random = RandomStreams.stream(seed, -1);
        int[] rows = Indices.below(spectra);
        subsamples = new int[draws][];
        for (int draw = 0; draw < draws; draw++) {
            Shuffles.front(rows, size, random);
            subsamples[draw] = Arrays.copyOf(rows, size);
        }
    }

    long values() {
        return (long) size * subsamples.length;
    }

    /** The mean for one channel, as a function of the classes. */
    ToDoubleFunction<byte[]> of(double[] channel) {
        Ranker ranker = new Ranker(size);
        double[] values = new double[size];
        List<Ranking> rankings = new ArrayList<>();
        for (int[] rows : subsamples) {
            Arrays.setAll(values, i -> channel[rows[i]]);
            rankings.add(ranker.rank(values).renamed(rows));
        }
        int[] room = new int[size];
        return classes -> {
            double excess = 0;
            for (Ranking ranking : rankings) {
                Blocks blocks = ranking.blocks(classes, room);
                if (blocks.positives() > 0 && blocks.negatives() > 0) {
                    excess += statistic.value(blocks) - statistic.neutral();
                }
            }
            return statistic.neutral() + excess / subsamples.length;
        };
    }
}
