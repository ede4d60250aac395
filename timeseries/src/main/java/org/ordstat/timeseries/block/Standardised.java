package org.ordstat.timeseries.block;

import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** Data as {@code centre + unit · values}, where the values have mean 0 and mean square 1. */
public final class Standardised {
    public final double centre;
    public final double unit;
    public final double[] values;

    /** The data must not be constant. They are scaled before they are squared, so no unit overflows. */
    public Standardised(double[] data) {
        int n = data.length;
        double largest = 0;
        for (double value : data) {
            largest = Math.max(largest, Math.abs(value));
        }
        double scale = Math.scalb(1.0, Math.getExponent(largest));
        values = new double[n];
        for (int t = 0; t < n; t++) {
            values[t] = data[t] / scale;
        }
        double mean = Dots.sum(values, 0, n) / n;
        for (int t = 0; t < n; t++) {
            values[t] -= mean;
        }
        double spread = Math.sqrt(Dots.dot(values, values) / n);
        for (int t = 0; t < n; t++) {
            values[t] /= spread;
        }
        centre = mean * scale;
        unit = spread * scale;
    }

    /** The data in the units of another series. */
    public Standardised(double[] data, Standardised like) {
        centre = like.centre;
        unit = like.unit;
        values = Vectors.map(data, value -> (value - like.centre) / like.unit);
    }

    public static boolean isConstant(double[] data) {
        for (double value : data) {
            if (value != data[0]) {
                return false;
            }
        }
        return true;
    }
}
