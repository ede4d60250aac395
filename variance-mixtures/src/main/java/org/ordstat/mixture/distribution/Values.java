package org.ordstat.mixture.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;

/** The values of a function at some points. */
public final class Values {
    private final double[] values;
    private final List<String> warnings;

    Values(GammaMixture law, double[] points, DoubleUnaryOperator function) {
        values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Chunks.stopIfInterrupted();
            if (Double.isNaN(points[i])) {
                throw new InvalidInputException("Value number " + (i + 1) + " is not a number.");
            }
            values[i] = function.applyAsDouble(points[i]);
        }
        warnings = law.warnings();
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    /** Empty unless a value rests on a tail that the mixing law cannot reach. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("values", values).warnings(warnings).toString();
    }
}
