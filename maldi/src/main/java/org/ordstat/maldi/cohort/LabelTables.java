package org.ordstat.maldi.cohort;

import java.util.List;
import java.util.Optional;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.TableView;

/**
 * The cells of a table of labels.
 *
 * @deprecated {@link LabelledSpectra} joins such a table to an image in one call, and {@link SectionTable} to a cohort.
 */
@Deprecated
public final class LabelTables {
    private LabelTables() {}

    /** A doubt if a column such as {@code patient} has several values, and some more than once. It is for labels without groups. */
    public static Optional<Caveat> repeatedGroups(TableView table) {
        return LabelCells.repeatedGroups(table);
    }

    /** The cells of a column for {@link org.ordstat.maldi.spectra.Labels#withCovariate}: numbers with a decimal point, or else names. */
    public static List<String> covariate(TableView table, String column) {
        return LabelCells.covariate(table, column);
    }

    /** From the columns x and y or, without those, from a column of spot names such as R00X012Y034. */
    public static List<Pixel> pixels(TableView table) {
        return LabelCells.pixels(table);
    }

    /** From the column z. */
    public static List<Integer> slices(TableView table) {
        return LabelCells.slices(table);
    }

    /** One spelling for text that looks the same, such as a composed and a decomposed é. */
    public static String spelling(String text) {
        return LabelCells.spelling(text);
    }
}
