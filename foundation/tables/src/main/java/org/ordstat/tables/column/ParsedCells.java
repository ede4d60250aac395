package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/**
 * What the cells of a column were read as. Nothing changes it.
 *
 * @param values NaN where a cell is no number
 * @param ungrouped the same where a cell like 1.234 has a decimal mark, as it has in a label
 * @param coded the rows that hold a code for a missing value
 * @param hasCodes whether some number, such as 007, says more than a double keeps
 * @param markFault the refusal, if the numbers fit no one decimal mark
 * @param sent null for a column of a file
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ParsedCells(
        double[] values,
        double[] ungrouped,
        KeptTexts texts,
        BitSet coded,
        int numbers,
        int words,
        int firstWord,
        boolean hasCodes,
        @Nullable Supplier<InvalidInputException> markFault,
        @Nullable SentColumn sent) {
    static ParsedCells ofNumbers(double[] values) {
        int numbers = (int)
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        return new ParsedCells(values, values, new KeptTexts(), new BitSet(0), numbers, 0, -1, false, null, null);
    }
}
