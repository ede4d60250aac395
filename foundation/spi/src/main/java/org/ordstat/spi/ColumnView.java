package org.ordstat.spi;

import java.util.BitSet;

/** One column of a {@link TableView}. */
public interface ColumnView {
    /** Its heading; without one, its place from 1. */
    String name();

    /** Whether it is meant to hold numbers. */
    boolean isNumeric();

    /** With NaN where a value is missing. A cell that is no number is refused. The array may be shared: do not change it. */
    double[] numbers();

    /** A cell as text. */
    String text(int row);

    /** Whether a cell is empty or holds a code for a missing value. */
    boolean isMissing(int row);

    /** A refusal of one cell, which says where it stands. */
    InvalidInputException refusal(int row, String problem);

    /** Whether some cell is neither a number nor missing. */
    default boolean hasWords() {
        return !isNumeric();
    }

    /** Whether the table has a header, but no name for it. */
    default boolean isLeftOutOfHeader() {
        return false;
    }

    /** Whether it holds upper bounds, such as {@code <0.001}. */
    default boolean hasBounds() {
        return false;
    }

    /** As {@link #numbers}, but an upper bound counts as its number, and its row is set in {@code bounded}. */
    default double[] numbersOrBounds(BitSet bounded) {
        return numbers();
    }

    /** The common logarithm of a cell that is too small for a double, from its digits; −∞ for 0. Call it from the top down. */
    default double log10OfTiny(int row) {
        return Math.log10(numbers()[row]);
    }
}
