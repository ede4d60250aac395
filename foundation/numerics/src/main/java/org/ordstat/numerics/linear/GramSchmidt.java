package org.ordstat.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** An orthonormal basis that grows by one vector at a time. */
public final class GramSchmidt {
    /** A column of which no more than this share is left depends on those before it, as in R's {@code lm}. */
    private static final double DEPENDENT = 1e-7;

    private final List<double[]> basis = new ArrayList<>();

    public int size() {
        return basis.size();
    }

    /** Shared: do not change it. */
    public double[] vector(int index) {
        return basis.get(index);
    }

    /** Leaves the least-squares residuals in {@code values}, and returns their coordinates in the basis. */
    public double[] removeFrom(double[] values) {
        double[] coordinates = new double[basis.size()];
        for (int k = 0; k < coordinates.length; k++) {
            coordinates[k] = Dots.dot(basis.get(k), values);
            Vectors.addTo(values, -coordinates[k], basis.get(k));
        }
        return coordinates;
    }

    /**
     * Adds the part of a column that the basis does not span, unless that is rounding or no longer than {@code floor}.
     *
     * @return the column's coordinates, and last the length of that part, or 0 if it was not added
     */
    public double[] extend(double[] column, double floor) {
        double[] rest = column.clone();
        double[] coordinates = Arrays.copyOf(removeFrom(rest), basis.size() + 1);
        // The second round takes out what rounding left of the first.
        removeFrom(rest);
        double length = Vectors.norm(rest);
        if (length > Math.max(floor, DEPENDENT * Vectors.norm(column))) {
            coordinates[basis.size()] = length;
            Arrays.setAll(rest, i -> rest[i] / length);
            basis.add(rest);
        }
        return coordinates;
    }
}
