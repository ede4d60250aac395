package org.ordstat.spi.description;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The rows of one of the user's tables that a list or a table of the result stands for.
 *
 * @param rows gives the table's row, from 0, for each entry; or nothing if the entries are all its rows in order
 */
public record InputRows(String table, Supplier<Optional<int[]>> rows) {
    public static InputRows all(String table) {
        return new InputRows(table, Optional::empty);
    }

    public static InputRows some(String table, Supplier<int[]> rows) {
        return new InputRows(table, () -> Optional.of(rows.get()));
    }
}
