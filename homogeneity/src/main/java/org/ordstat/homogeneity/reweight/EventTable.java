package org.ordstat.homogeneity.reweight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;

/** One sample in all its variables. A row with a count is laid out as so many events, which the folds may then part. */
final class EventTable {
    /** Two for each fold. */
    private static final int FEWEST_EVENTS = 2 * Reweighter.FOLDS;

    private static final int MOST_COUNTED_VALUES = 20_000_000;
    /** Each raises a false doubt about once in 2,000 samples. */
    private static final int MOST_CHECKED_VARIABLES = 10;

    final String name;
    /** One array of the rows' values for each variable. */
    final double[][] columns;
    /** The rows' weights or counts, or ones. */
    final double[] weights;
    /** The row of each event. */
    final int[] rowOf;

    final double size;
    final boolean weighted;
    private final boolean counted;

    EventTable(String name, List<String> variables, List<WeightedSample> samples) {
        this.name = name;
        WeightedSample first = samples.get(0);
        weights = first.weights();
        size = first.size();
        weighted = first.hasWeights();
        counted = first.hasCounts();
        for (int j = 1; j < samples.size(); j++) {
            if (samples.get(j).hasCounts() != counted
                    || !Arrays.equals(samples.get(j).weights(), weights)) {
                throw new InvalidInputException(
                        "In " + name + ", " + variables.get(j) + " has other rows or weights than " + variables.get(0)
                                + ". Each event needs a value of every variable.");
            }
        }
        columns = samples.stream().map(WeightedSample::values).toArray(double[][]::new);
        if (counted) {
            Checks.count("The sum of the counts in " + name, (long) size, 1, MOST_COUNTED_VALUES / columns.length);
        }
        rowOf = counted
                ? IntStream.range(0, weights.length)
                        .flatMap(row -> IntStream.range(0, (int) weights[row]).map(copy -> row))
                        .toArray()
                : Indices.below(weights.length);
        long events = Vectors.count(masses(), mass -> mass > 0);
        if (events < FEWEST_EVENTS) {
            throw new InvalidInputException("The " + Reweighter.FOLDS + " folds need at least " + FEWEST_EVENTS
                    + " rows of each sample, but " + name + " has " + events + (weighted ? " with a weight." : "."));
        }
    }

    /** Each event's. They sum to the effective size. */
    double[] masses() {
        if (!weighted) {
            return Vectors.filled(rowOf.length, 1);
        }
        double heaviest = Vectors.max(weights);
        double[] shares = Vectors.map(weights, weight -> weight / heaviest);
        return Vectors.times(size / Dots.sum(shares), shares);
    }

    /** Each event's place in a random order, or −1 if it has no mass. */
    int[] turns(UniformRandomProvider random) {
        double[] masses = masses();
        int[] order = Indices.where(masses.length, event -> masses[event] > 0);
        Shuffles.front(order, order.length - 1, random);
        int[] turns = new int[masses.length];
        Arrays.fill(turns, -1);
        IntStream.range(0, order.length).forEach(turn -> turns[order[turn]] = turn);
        return turns;
    }

    /** Each event's value of a variable. */
    double[] values(int variable) {
        return counted ? Vectors.pick(columns[variable], rowOf) : columns[variable];
    }

    /** Values of events with these masses, which count only if the sample is weighted. */
    WeightedSample sample(double[] values, double[] masses) {
        return weighted ? WeightedSample.ofEvents(values, masses) : WeightedSample.of(values);
    }

    /** A doubt if neighbouring rows are alike. A histogram, or a table that is sorted by a variable, has no order to check. */
    List<Caveat> dependence() {
        if (counted || Arrays.stream(columns).anyMatch(EventTable::isSortedBy)) {
            return List.of();
        }
        return IntStream.of(Shuffles.evenlySpread(columns.length, MOST_CHECKED_VARIABLES))
                .mapToObj(j ->
                        Samples.dependence(columns[j], new double[0], Samples.sorted(name, columns[j]), new double[0]))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isSortedBy(double[] column) {
        double direction = Math.signum(column[column.length - 1] - column[0]);
        return direction != 0
                && IntStream.range(1, column.length).allMatch(row -> direction * (column[row] - column[row - 1]) >= 0);
    }

    boolean hasCounts() {
        return counted;
    }
}
