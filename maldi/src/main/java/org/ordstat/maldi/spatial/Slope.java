package org.ordstat.maldi.spatial;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Vectors;

/** Whether channels' residuals rise along one trend. A slope that neighbours do not show still parts two ends of a section, or its centre and its edge. */
final class Slope {
    private static final double CLEAR_IN_ALL = 1e-4;

    /** In standard errors. */
    private static final double CLEAR_IN_ONE = 5;

    /** Each pixel's place, from the centre of its class. */
    private final double[] places;

    private double squares;
    private double greatest;
    private int channels;

    Slope(double[] axis, Labels labels) {
        double[] centres = Vectors.of(
                2,
                index -> IntStream.range(0, axis.length)
                        .filter(row -> labels.classOf(row) == index)
                        .mapToDouble(row -> axis[row])
                        .average()
                        .orElse(0));
        places = Vectors.of(axis.length, row -> axis[row] - centres[labels.classOf(row)]);
    }

    void add(double[] residuals) {
        double sum = 0;
        double variance = 0;
        for (int row = 0; row < places.length; row++) {
            double product = places[row] * residuals[row];
            sum += product;
            variance += product * product;
        }
        double square = variance > 0 ? sum * sum / variance : 0;
        squares += square;
        greatest = Math.max(greatest, square);
        channels++;
    }

    /** The mean of the squared z values is about χ²/df (Satterthwaite), where the channels amount to {@code df} independent ones. */
    boolean isClear(double df) {
        return greatest > CLEAR_IN_ONE * CLEAR_IN_ONE
                || (squares > 0 && RegularizedGamma.Q.value(df / 2, df / 2 * squares / channels) < CLEAR_IN_ALL);
    }
}
