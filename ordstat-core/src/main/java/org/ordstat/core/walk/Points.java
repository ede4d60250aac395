package org.ordstat.core.walk;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.ordstat.spi.Chance;

/** Points of [0, 1], each the exact sum of two doubles, so that 1 − 1e-300 is one. */
public final class Points {
    private final double[] high;
    private final double[] low;

    private Points(double[] high, double[] low) {
        this.high = high;
        this.low = low;
    }

    /** Room for {@code size} points, all 0. */
    public static Points zeros(int size) {
        return new Points(new double[size], new double[size]);
    }

    public static Points ones(int size) {
        Points points = zeros(size);
        Arrays.fill(points.high, 1);
        return points;
    }

    public static Points of(double[] values) {
        return new Points(values.clone(), new double[values.length]);
    }

    public static Points of(int size, IntFunction<Chance> point) {
        Points points = zeros(size);
        for (int i = 0; i < size; i++) {
            points.set(i, point.apply(i));
        }
        return points;
    }

    public int size() {
        return high.length;
    }

    public Chance get(int index) {
        return new Chance(high[index], (1 - high[index]) - low[index]);
    }

    public void set(int index, Chance point) {
        if (point.inLowerHalf()) {
            high[index] = point.value();
            low[index] = 0;
        } else {
            high[index] = 1 - point.complement();
            low[index] = (1 - high[index]) - point.complement();
        }
    }

    /** The points 1 − x, in reverse order. */
    public Points mirrored() {
        return of(size(), index -> get(size() - 1 - index).mirrored());
    }

    void copy(int index, Points source, int sourceIndex) {
        high[index] = source.high[sourceIndex];
        low[index] = source.low[sourceIndex];
    }

    int compare(int index, Points other, int otherIndex) {
        double difference = high[index] == other.high[otherIndex]
                ? low[index] - other.low[otherIndex]
                : high[index] - other.high[otherIndex];
        return difference < 0 ? -1 : difference > 0 ? 1 : 0;
    }

    /** The distance from one point to a later one, to 106 bits. */
    DD gap(int from, int to) {
        return DD.ofDifference(high[to], high[from]).add(DD.ofDifference(low[to], low[from]));
    }

    /** The same in double precision. */
    double roughGap(int from, int to) {
        return (high[to] - high[from]) + (low[to] - low[from]);
    }
}
