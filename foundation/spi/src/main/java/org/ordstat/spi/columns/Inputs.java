package org.ordstat.spi.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Wording;

/** What the domains ask of any {@link TableView} or {@link SeriesView}. */
public final class Inputs {
    private Inputs() {}

    public static List<Caveat> caveats(TableView table) {
        return table instanceof Qualified read ? read.caveats() : List.of();
    }

    public static Optional<ColumnView> find(TableView table, String name) {
        return table.hasColumn(name) ? Optional.of(table.column(name)) : Optional.empty();
    }

    /** The one of these numeric columns; else a refusal that lists them. */
    public static <C extends ColumnView> C only(TableView table, List<C> numeric) {
        if (numeric.size() != 1) {
            throw new InvalidInputException(table.name() + " has " + numeric.size() + " numeric columns: "
                            + Wording.columns(numeric) + ". Pick one.")
                    .withRemedies(Remedy.of("column"));
        }
        return numeric.get(0);
    }

    /** Each once, the input's first. */
    public static List<Caveat> joined(List<Caveat> ofInput, List<Caveat> own) {
        return Stream.concat(ofInput.stream(), own.stream()).distinct().toList();
    }

    /** The one column of a series, for a method that takes no more. */
    public static double[] onlyColumn(SeriesView series) {
        if (series.names().size() != 1) {
            throw new InvalidInputException("The series has " + series.names().size() + " columns: "
                            + Wording.names(series.names()) + ". Pick one.")
                    .withRemedies(Remedy.of("columns"));
        }
        return series.column(0);
    }

    /** Whether the first column is an index of whole numbers without a name, as sorting or filtering leaves one in R and pandas. */
    public static boolean startsWithRowNumbers(TableView table) {
        String first = table.columnNames().get(0);
        return table.columnNames().size() > 1
                && table.columns().get(0).isLeftOutOfHeader()
                && table.texts(first).stream()
                        .allMatch(text -> !text.isEmpty() && text.chars().allMatch(Character::isDigit));
    }

    /** The column that names the rows: the first, unless that holds row numbers and one of these others may hold names. */
    public static String nameColumn(TableView table, Predicate<ColumnView> mayHoldNames) {
        return (startsWithRowNumbers(table)
                        ? table.columns().stream().skip(1).filter(mayHoldNames).findFirst()
                        : Optional.<ColumnView>empty())
                .map(ColumnView::name)
                .orElse(table.columnNames().get(0));
    }
}
