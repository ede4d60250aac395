package org.ordstat.multitest.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.GramSchmidt;
import org.ordstat.numerics.linear.LinearModel;

/**
 * Smith's relabelling (Winkler and others, "Permutation inference for the general linear model"): the tested columns lose the covariates, are permuted,
 * lose the covariates again, and are made orthonormal. Two groups without covariates take their own {@link Labellings}, which come to the same.
 */
public final class Directions implements Relabellings {
    /** So many labellings tell how often the true one comes again. */
    private static final int SAMPLED = 1000;
    /** Of a unit column, a rest this short is rounding. */
    private static final double NOTHING_LEFT = 1e-6;

    private final LinearModel nuisance;
    private final @Nullable Labellings ofTwoGroups;
    private final List<int[]> blocks;
    private final int samples;
    private final long seed;
    private final int count;
    private final boolean complete;
    /** Of the true labelling. */
    final double[][] given;

    public Directions(SampleModel model, @Nullable Labellings ofTwoGroups, int most, long seed) {
        this.ofTwoGroups = ofTwoGroups;
        this.seed = seed;
        nuisance = model.withoutTested();
        samples = model.blockOf().length;
        blocks = IntStream.range(0, samples)
                .boxed()
                .collect(Collectors.groupingBy(sample -> model.blockOf()[sample], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(block -> block.stream().mapToInt(sample -> sample).toArray())
                .toList();
        double ways = blocks.stream()
                .flatMapToInt(block -> IntStream.rangeClosed(1, block.length))
                .asDoubleStream()
                .reduce(1, (product, factor) -> product * factor);
        complete = ofTwoGroups == null ? ways <= most : ofTwoGroups.isComplete();
        count = ofTwoGroups != null ? ofTwoGroups.count() : complete ? (int) ways : most;
        given = orthonormal(model.tested(), 0);
    }

    private double[][] orthonormal(List<double[]> columns, double floor) {
        GramSchmidt basis = new GramSchmidt();
        columns.forEach(column -> basis.extend(nuisance.residuals(column), floor));
        return Vectors.rows(basis.size(), basis::vector);
    }

    /** One that the covariates swallow counts as the true one, which errs on the safe side. */
    double[][] of(int index) {
        if (ofTwoGroups != null) {
            return orthonormal(List.of(ofTwoGroups.indicator(index)), 0);
        }
        int[] order = permutation(index);
        double[][] moved = orthonormal(
                Arrays.stream(given).map(column -> Vectors.pick(column, order)).toList(), NOTHING_LEFT);
        return moved.length == given.length ? moved : given;
    }

    /** If they are all taken, the index's digits in the factorial system choose each swap. */
    private int[] permutation(int index) {
        int[] order = Indices.below(samples);
        UniformRandomProvider random = RandomStreams.stream(seed, index);
        int digits = index;
        for (int[] block : blocks) {
            for (int size = block.length; size > 1 && index > 0; size--) {
                int other = block[size - 1 - (complete ? digits % size : random.nextInt(size))];
                digits /= size;
                int kept = order[other];
                order[other] = order[block[size - 1]];
                order[block[size - 1]] = kept;
            }
        }
        return order;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public double leastPValue() {
        if (ofTwoGroups != null) {
            return ofTwoGroups.leastPValue();
        }
        return IntStream.range(complete ? 0 : 1, complete ? count : SAMPLED)
                .mapToDouble(index -> isGiven(of(index)) ? 1 : 0)
                .average()
                .orElse(1);
    }

    private boolean isGiven(double[][] directions) {
        return Arrays.stream(directions)
                .allMatch(direction -> Vectors.norm(Dots.dots(direction, given, given.length)) > 1 - 1e-9);
    }
}
