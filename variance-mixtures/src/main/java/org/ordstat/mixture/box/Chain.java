package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordstat.mixture.matrix.Elimination;
import org.ordstat.mixture.special.Normal;

/**
 * A box after Genz's separation of variables, in the greedy order of Hintz, Hofert and Lemieux (Algorithm C.2). Step k
 * holds a standard normal Z(k) between limits that depend on the earlier ones. Each coordinate that a singular matrix
 * determines is one more row of the step that completes it (Appendix A).
 */
final class Chain {
    /** lower·r &lt; Z(k) + Σ slopes[j]·Z(j) ≤ upper·r, where r is 1/√W and k is the number of slopes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record Row(double lower, double upper, double[] slopes) {}

    private final List<List<Row>> steps = new ArrayList<>();

    /** Orders for the given 1/√W. */
    Chain(Box box, double radius, boolean reorder) {
        Elimination elimination = box.scale().elimination(box.coordinates());
        double[] expected = new double[box.scale().dimension()];
        double[] logMass = new double[expected.length];
        Arrays.fill(logMass, Double.NaN);
        while (elimination.placed() < elimination.size()) {
            int best = elimination.placed();
            for (int i = best; i < elimination.size() && reorder; i++) {
                int j = elimination.coordinate(i);
                if (Double.isNaN(logMass[j])) {
                    double unit = 1 / Math.sqrt(elimination.variance(i));
                    logMass[j] = Normal.logMass(
                            (box.lower()[j] * radius - expected[j]) * unit,
                            (box.upper()[j] * radius - expected[j]) * unit);
                }
                best = logMass[j] < logMass[elimination.coordinate(best)] ? i : best;
            }
            int pivot = elimination.coordinate(best);
            double unit = 1 / Math.sqrt(elimination.variance(best));
            double mean = Normal.momentsWithin(
                            (box.lower()[pivot] * radius - expected[pivot]) * unit,
                            (box.upper()[pivot] * radius - expected[pivot]) * unit)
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
        steps.add(rows);
    }

    /** Scaled to a last entry of 1. */
    private static Row lastRow(Box box, Elimination elimination) {
        int position = elimination.placed() - 1;
        int j = elimination.coordinate(position);
        double[] entries = elimination.row(position);
        double last = entries[entries.length - 1];
        double unit = 1 / Math.copySign(Math.max(Math.abs(last), 1e-18), last);
        double[] slopes = new double[entries.length - 1];
        Arrays.setAll(slopes, k -> entries[k] * unit);
        double first = box.lower()[j] * unit;
        double second = box.upper()[j] * unit;
        return new Row(Math.min(first, second), Math.max(first, second), slopes);
    }

    int length() {
        return steps.size();
    }

    /** The first row is that of the pivot. */
    List<Row> rows(int step) {
        return steps.get(step);
    }
}
