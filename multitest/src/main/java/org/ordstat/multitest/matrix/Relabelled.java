package org.ordstat.multitest.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;

/**
 * What the tests give under every labelling: step-down max-T, and ψ = min over k of m·p₍ₖ₎/k.
 *
 * <p>One pass counts each labelling's |r| into bins, which brackets its ψ to about a percent with no sort and no
 * p-value. Only a ψ whose bracket leaves an answer open is then worked out.
 */
public final class Relabelled {
    /** Added to each relabelled |r|, so that a tie with the true one counts whatever the rounding. That is below 1e-13. */
    private static final double TIE = 1e-12;

    /** The labellings that share each pass over a tile. */
    private static final int BATCH = 32;

    /** The Q-Q band stands at so many ranks, evenly spread in their logarithm. */
    private static final int MARKS = 32;

    private final RowTests tests;
    private final Relabellings labellings;
    private final Chunks chunks;
    private final Bins bins;
    private final Tiles tiles;
    private final int features;

    /** The features from the weakest up, and their true |r|. */
    private final int[] order;

    private final double[] strengths;

    /** In that order: the labellings in which the feature or a weaker one reaches its true |r|. */
    private final int[] reached;

    private final double[] leastPsi;
    private final double[] mostPsi;
    private final int[] ranks;

    /** By rank and labelling, the bin of that order statistic. */
    private final short[][] binsAtRanks;

    public Relabelled(RowTests tests, Chunks chunks) {
        this.tests = tests;
        this.chunks = chunks;
        labellings = tests.relabellings();
        double[] unordered = tests.strengths();
        features = unordered.length;
        order = RowOrder.of(unordered);
        strengths = Vectors.pick(unordered, order);
        tiles = tests.tiles(order);
        bins = new Bins(tests);
        reached = new int[features];
        leastPsi = new double[labellings.count()];
        mostPsi = new double[labellings.count()];
        ranks = IntStream.range(0, MARKS)
                .map(mark -> (int) Math.round(Math.pow(features, mark / (MARKS - 1.0))))
                .distinct()
                .toArray();
        binsAtRanks = new short[ranks.length][labellings.count()];
        chunks.map("Relabelling", (labellings.count() + BATCH - 1) / BATCH, this::runBatch);
    }

    private int runBatch(int batch) {
        int from = batch * BATCH;
        RowTests.Labelling[] picked = IntStream.range(from, Math.min(labellings.count(), from + BATCH))
                .mapToObj(tests::labelling)
                .toArray(RowTests.Labelling[]::new);
        int[][] counts = new int[picked.length][Bins.COUNT];
        double[] largest = new double[picked.length];
        int[] hits = new int[features];
        double[] sums = new double[Tiles.WIDTH];
        for (int tile = 0; tile < tiles.count(); tile++) {
            for (int each = 0; each < picked.length; each++) {
                int width = picked[each].correlate(tiles, tile, sums);
                largest[each] = tally(sums, width, tile * Tiles.WIDTH, largest[each], counts[each], hits);
            }
        }
        for (int each = 0; each < picked.length; each++) {
            bracket(counts[each], from + each);
        }
        synchronized (reached) {
            for (int i = 0; i < features; i++) {
                reached[i] += hits[i];
            }
        }
        return batch;
    }

    private double tally(double[] sums, int width, int offset, double largestSoFar, int[] counts, int[] hits) {
        double largest = largestSoFar;
        for (int i = 0; i < width; i++) {
            double strength = Math.abs(sums[i]) + TIE;
            counts[bins.of(strength)]++;
            if (strength > largest) {
                largest = strength;
            }
            if (largest >= strengths[offset + i]) {
                hits[offset + i]++;
            }
        }
        return largest;
    }

    private void bracket(int[] counts, int labelling) {
        double least = 1;
        double most = 1;
        for (int bin = Bins.COUNT - 1, rank = 0, mark = 0; bin >= 0; bin--) {
            if (counts[bin] > 0) {
                rank += counts[bin];
                least = Math.min(least, features * bins.least(bin) / rank);
                most = Math.min(most, features * bins.most(bin) / rank);
                for (; mark < ranks.length && ranks[mark] <= rank; mark++) {
                    binsAtRanks[mark][labelling] = (short) bin;
                }
            }
        }
        leastPsi[labelling] = least;
        mostPsi[labelling] = most;
    }

    /** Closes the brackets that meet this interval. */
    private void settle(double from, double to) {
        int[] open = Indices.where(
                leastPsi.length,
                each -> leastPsi[each] < mostPsi[each] && leastPsi[each] <= to && mostPsi[each] >= from);
        chunks.forEach(open.length, next -> {
            double psi = psi(open[next]);
            leastPsi[open[next]] = psi;
            mostPsi[open[next]] = psi;
        });
    }

    private double psi(int labelling) {
        RowTests.Labelling picked = tests.labelling(labelling);
        double[] all = new double[features];
        double[] sums = new double[Tiles.WIDTH];
        for (int tile = 0; tile < tiles.count(); tile++) {
            int width = picked.correlate(tiles, tile, sums);
            for (int i = 0; i < width; i++) {
                all[tile * Tiles.WIDTH + i] = Math.abs(sums[i]) + TIE;
            }
        }
        double[] rising = Vectors.sorted(all);
        double psi = mostPsi[labelling];
        for (int rank = features; rank >= 1; rank--) {
            double strength = rising[features - rank];
            if (features * bins.least(bins.of(strength)) / rank < psi) {
                psi = Math.min(psi, features * tests.pValueOfStrength(strength) / rank);
            }
        }
        return psi;
    }

    /** The least ψ but {@code skipped}. */
    public double leastPsiAfter(int skipped) {
        settle(Vectors.sorted(leastPsi)[skipped], Vectors.sorted(mostPsi)[skipped]);
        return Vectors.sorted(mostPsi)[skipped];
    }

    /** The share of the labellings whose ψ is at most that of the true p-values. */
    public double globalPValue(double[] pValues) {
        double[] sorted = Vectors.sorted(pValues);
        double psi = IntStream.range(0, features)
                .mapToDouble(i -> features * sorted[i] / (i + 1))
                .min()
                .orElseThrow();
        return shareAtMost(psi);
    }

    /** The share of the labellings whose ψ is at most this, which are those in which Benjamini and Hochberg select anything at that level. */
    public double shareAtMost(double psi) {
        settle(psi, psi);
        return (double) Vectors.count(mostPsi, each -> each <= psi) / labellings.count();
    }

    /** Westfall and Young's step-down adjusted p-values. */
    public double[] maxT() {
        double[] adjusted = new double[features];
        for (int i = features - 1, most = 0; i >= 0; i--) {
            most = Math.max(most, reached[i]);
            adjusted[order[i]] = (double) most / labellings.count();
        }
        return adjusted;
    }

    public int[] ranks() {
        return ranks.clone();
    }

    /**
     * The lower and the upper bounds of the p-values at the {@link #ranks}, which at most {@code allowed} labellings leave
     * anywhere. Each bound cuts off equally many labellings.
     */
    public double[][] band(int allowed) {
        int count = labellings.count();
        short[][] sorted = Arrays.stream(binsAtRanks).map(short[]::clone).toArray(short[][]::new);
        Arrays.stream(sorted).forEach(Arrays::sort);
        int depth = Bisection.first(
                        1,
                        Math.min(allowed, (count - 1) / 2) + 1,
                        cut -> allowed
                                < Indices.count(
                                        count,
                                        each -> Indices.any(
                                                ranks.length,
                                                mark -> binsAtRanks[mark][each] < sorted[mark][cut]
                                                        || binsAtRanks[mark][each] > sorted[mark][count - 1 - cut])))
                - 1;
        int cut = depth;
        return new double[][] {
            Vectors.ofEach(sorted, atRank -> bins.least(atRank[count - 1 - cut])),
            Vectors.ofEach(sorted, atRank -> bins.most(Math.max(0, atRank[cut] - 1)))
        };
    }
}
