package org.ordstat.mixture.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/** The values of a function at some points. */
public final class Values implements Qualified {
    private final double[] values;
    private final List<Caveat> caveats;

    Values(GammaMixture law, double[] points, DoubleUnaryOperator function) {
        values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Chunks.stopIfInterrupted();
            if (Double.isNaN(points[i])) {
                throw new InvalidInputException("Value number " + (i + 1) + " is not a number.");
            }
            values[i] = function.applyAsDouble(points[i]);
        }
        caveats = law.caveats();
    }

    /** The value for the argument at this index, from 0. */
    public double get(int index) {
        return values[index];
    }

    /** A copy of the values, in the order of the arguments. */
    public double[] toArray() {
        return values.clone();
    }

    /** Empty unless a value rests on a tail that the mixing law cannot reach. */
    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("values", values).caveats(caveats).toString();
    }
}
