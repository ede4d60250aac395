package org.ordstat.tables.column;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.DateOrder;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.text.Separator;

/**
 * What the caller knows of a table. Whatever is left null is found from the file.
 *
 * @param sheet a workbook's sheet, or the number of a table in a text that holds several
 * @param missingCodes what stands for a missing value; if empty, the customary codes, and for "none" nothing
 * @param expectedNames the columns that the caller will ask for, which helps to find the header
 * @param helper splits text ahead of the caller
 */
public record ReadOptions(
        @Nullable Separator separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean hasHeader,
        @Nullable String sheet,
        List<String> missingCodes,
        List<String> expectedNames,
        Purpose purpose,
        Executor helper) {
    public static final ReadOptions DEFAULT =
            new ReadOptions(null, null, null, null, null, List.of(), List.of(), Purpose.NUMBERS, Runnable::run);

    /** What the table is read for. */
    public enum Purpose {
        NUMBERS,
        /** {@link Column#text} gives numbers as they were written. That takes more memory. */
        TEXT,
        /** The reading that is square is preferred, and a triangle is mirrored. */
        SYMMETRIC_MATRIX,
        /** As {@link #TEXT}, but −999 is a position, and a closing Total is kept, since it may be a company. */
        HOLDINGS;

        boolean hasTimes() {
            return this == NUMBERS || this == TEXT;
        }
    }

    public ReadOptions with(@Nullable Separator otherSeparator, @Nullable Boolean headed) {
        return new ReadOptions(
                otherSeparator, decimal, dateOrder, headed, sheet, missingCodes, expectedNames, purpose, helper);
    }

    public ReadOptions forPurpose(Purpose other) {
        return new ReadOptions(
                separator, decimal, dateOrder, hasHeader, sheet, missingCodes, expectedNames, other, helper);
    }

    public Set<String> nameKeys() {
        return expectedNames.stream().map(Cells::nameKey).collect(Collectors.toSet());
    }
}
