package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ordstat.mixture.matrix.Elimination;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;

/**
 * A box after Genz's separation of variables, in the greedy order of Hintz, Hofert and Lemieux (Algorithm C.2). Step k
 * holds a standard normal Z(k) between limits that depend on the earlier ones. Each coordinate that a singular matrix
 * determines is one more row of the step that completes it (Appendix A).
 */
final class Chain {
    /** lower·r &lt; Z(k) + Σ slopes[j]·Z(j) ≤ upper·r, where r is 1/√W and k is the number of slopes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record Row(double lower, double upper, double[] slopes, int coordinate, double unit) {}

    /** A pivot with less than this share of the greatest variance left would magnify the factor's rounding. */
    private static final double LEAST_PIVOT_SHARE = 1e-4;

    private final List<List<Row>> steps = new ArrayList<>();

    private int leadingSteps;
    private double finestDetail = 1;

    /** Orders for the given 1/√W. */
    Chain(Box box, double inverseScale, boolean reorder) {
        this(box, inverseScale, reorder, new BitSet());
    }

    /** The same, with the coordinates of {@code leading} before all others. */
    Chain(Box box, double inverseScale, boolean reorder, BitSet leading) {
        Elimination elimination = box.scale().elimination(box.coordinates());
        double[] expected = new double[box.scale().dimension()];
        double[] logMass = Vectors.filled(expected.length, Double.NaN);
        while (elimination.placed() < elimination.size()) {
            int[] candidates = candidates(elimination, leading);
            int best = candidates[0];
            for (int k = 0; k < candidates.length && reorder; k++) {
                int i = candidates[k];
                int j = elimination.coordinate(i);
                if (Double.isNaN(logMass[j])) {
                    double unit = 1 / Math.sqrt(elimination.variance(i));
                    logMass[j] = Normal.logMass(
                            (box.lower()[j] * inverseScale - expected[j]) * unit,
                            (box.upper()[j] * inverseScale - expected[j]) * unit);
                }
                best = logMass[j] < logMass[elimination.coordinate(best)] ? i : best;
            }
            int pivot = elimination.coordinate(best);
            leadingSteps = leading.get(pivot) ? steps.size() + 1 : leadingSteps;
            double unit = 1 / Math.sqrt(elimination.variance(best));
            double mean = Normal.momentsWithin(
                            (box.lower()[pivot] * inverseScale - expected[pivot]) * unit,
                            (box.upper()[pivot] * inverseScale - expected[pivot]) * unit)
                    .mean();
            addStep(box, elimination, best);
            for (int i = elimination.placed(); i < elimination.size(); i++) {
                double entry = elimination.entry(i, steps.size() - 1);
                if (entry != 0 && Double.isFinite(mean)) {
                    expected[elimination.coordinate(i)] += entry * mean;
                    logMass[elimination.coordinate(i)] = Double.NaN;
                }
            }
        }
    }

    /** The positions that may be the next pivot. */
    private static int[] candidates(Elimination elimination, BitSet leading) {
        double greatest = 0;
        for (int i = elimination.placed(); i < elimination.size(); i++) {
            greatest = Math.max(greatest, elimination.variance(i));
        }
        int[] stable = new int[elimination.size() - elimination.placed()];
        int count = 0;
        for (int i = elimination.placed(); i < elimination.size(); i++) {
            if (elimination.variance(i) >= LEAST_PIVOT_SHARE * greatest) {
                stable[count++] = i;
            }
        }
        int[] first = leading.isEmpty()
                ? new int[0]
                : Arrays.stream(stable, 0, count)
                        .filter(i -> leading.get(elimination.coordinate(i)))
                        .toArray();
        return first.length > 0 ? first : Arrays.copyOf(stable, count);
    }

    private void addStep(Box box, Elimination elimination, int position) {
        elimination.pivot(position);
        List<Row> rows = new ArrayList<>(List.of(lastRow(box, elimination)));
        for (int i = elimination.placed(); i < elimination.size(); i++) {
            if (elimination.variance(i) <= Elimination.RANK_TOLERANCE
                    || elimination.rank() == box.scale().rank()) {
                elimination.place(i);
                rows.add(lastRow(box, elimination));
            }
        }
        rows.forEach(row -> finestDetail = Math.min(finestDetail, 1 / Math.abs(row.unit)));
        steps.add(rows);
    }

    /** Scaled to a last entry of 1. */
    private static Row lastRow(Box box, Elimination elimination) {
        int position = elimination.placed() - 1;
        int j = elimination.coordinate(position);
        double[] entries = elimination.row(position);
        double last = entries[entries.length - 1];
        double unit = 1 / Math.copySign(Math.max(Math.abs(last), 1e-18), last);
        double[] slopes = Vectors.of(entries.length - 1, k -> entries[k] * unit);
        double first = box.lower()[j] * unit;
        double second = box.upper()[j] * unit;
        return new Row(Math.min(first, second), Math.max(first, second), slopes, j, unit);
    }

    int length() {
        return steps.size();
    }

    /** The first row is that of the pivot. */
    List<Row> rows(int step) {
        return steps.get(step);
    }

    /** The number of steps that hold the leading coordinates. */
    int leadingSteps() {
        return leadingSteps;
    }

    /** The least deviation that a coordinate has left at its step. Its limits are edges of this width. */
    double finestDetail() {
        return finestDetail;
    }

    /** The Z whose leading steps put their coordinates at this multiple of a point, and whose others are 0. */
    double[] normalsAt(double[] point, double factor) {
        double[] normals = new double[length()];
        for (int step = 0; step < leadingSteps; step++) {
            Row row = rows(step).get(0);
            normals[step] = factor * point[row.coordinate] * row.unit - Dots.dot(row.slopes, normals, step);
        }
        return normals;
    }

    /** The leading steps, and those after them until a pivot has less than this deviation left. */
    int smoothSteps(double leastDetail) {
        int count = leadingSteps;
        while (count < length() && Math.abs(rows(count).get(0).unit) * leastDetail < 1) {
            count++;
        }
        return count;
    }
}
