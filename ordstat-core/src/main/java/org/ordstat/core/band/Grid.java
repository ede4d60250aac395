package org.ordstat.core.band;

import org.ordstat.numerics.WrittenDigits;

/** The numbers to which values were rounded. */
interface Grid {
    double nearest(double value);

    /** How far above a number of the grid a value may lie that is rounded to it. */
    double reachAbove(double rounded);

    double reachBelow(double rounded);

    record Digits(WrittenDigits digits) implements Grid {
        @Override
        public double nearest(double value) {
            return digits.nearest(value);
        }

        @Override
        public double reachAbove(double rounded) {
            return digits.reachAbove(rounded);
        }

        @Override
        public double reachBelow(double rounded) {
            return digits.reachBelow(rounded);
        }
    }

    /** The midpoints of classes of one width, of which {@code origin} is one. */
    record Midpoints(double origin, double width) implements Grid {
        @Override
        public double nearest(double value) {
            return origin + width * Math.rint((value - origin) / width);
        }

        @Override
        public double reachAbove(double rounded) {
            return width / 2;
        }

        @Override
        public double reachBelow(double rounded) {
            return width / 2;
        }
    }
}
