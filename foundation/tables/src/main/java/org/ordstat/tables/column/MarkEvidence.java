package org.ordstat.tables.column;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the cells of a column say for one decimal mark. */
public final class MarkEvidence {
    record Witness(int row, String text) {}

    /** The first cell that can have no other mark. */
    @Nullable
    Witness certain;

    /** The first cell like 1,234, which fits the other mark too. */
    @Nullable
    Witness doubtful;

    final BitSet doubtfulRows = new BitSet(0);

    void add(int row, String text, boolean ambiguous) {
        if (ambiguous) {
            doubtfulRows.set(row);
            doubtful = doubtful == null ? new Witness(row, text) : doubtful;
        } else if (certain == null) {
            certain = new Witness(row, text);
        }
    }
}
