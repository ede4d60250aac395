package org.ordstat.maldi.table;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.numerics.Indices;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;

/** Finds the rows that lie in named regions. */
public final class Regions {
    private static final String COLUMN = "region";
    private static final Set<String> PLACE = Set.of("x", "y", "z");

    private Regions() {}

    /** The names in one spelling. */
    public static List<String> names(List<String> given) {
        if (given.stream().anyMatch(String::isBlank)) {
            throw new InvalidInputException("The name of a region is empty.");
        }
        return given.stream().map(LabelCells::spelling).distinct().toList();
    }

    public static List<String> of(TableView table, List<String> wanted) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        table.columnNames()
                .forEach(name -> columns.put(
                        name,
                        table.texts(name).stream().map(LabelCells::spelling).toList()));
        return of(columns, table.rowCount(), wanted);
    }

    /** Each row's region, from the column that holds a wanted name. If none does, the likeliest column says what there is. */
    public static List<String> of(Map<String, List<String>> columns, int rows, List<String> wanted) {
        List<String> candidates = columns.keySet().stream()
                .filter(name -> !PLACE.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
        Function<String, List<String>> cells = name -> columns.getOrDefault(name, List.of());
        List<String> holders = candidates.stream()
                .filter(name -> cells.apply(name).stream().anyMatch(wanted::contains))
                .toList();
        Optional<String> named = (holders.isEmpty() ? candidates : holders)
                .stream().filter(COLUMN::equalsIgnoreCase).findFirst();
        if (named.isEmpty() && holders.size() > 1) {
            throw new InvalidInputException("The regions' names stand in several columns: " + ClassNames.listed(holders)
                    + ". Name the one with the regions \"region\".");
        }
        return named.or(() -> holders.stream().findFirst())
                .or(() -> candidates.stream()
                        .filter(name -> cells.apply(name).stream()
                                .anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)))
                        .findFirst())
                .map(cells)
                .orElse(Collections.nCopies(rows, ""));
    }

    /** The rows in the wanted regions, each of which must occur. */
    public static int[] rows(List<String> regions, List<String> wanted) {
        requireAll(wanted, regions);
        return Indices.where(regions.size(), row -> wanted.contains(regions.get(row)));
    }

    public static void requireAll(List<String> wanted, Collection<String> found) {
        List<String> known = ClassNames.alphabetical(found).stream()
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : wanted) {
            if (!known.contains(name)) {
                throw new InvalidInputException("No pixel lies in the region \"" + name + "\". "
                        + (known.isEmpty()
                                ? "The labels name no regions."
                                : "There are: " + ClassNames.listed(known) + "."));
            }
        }
    }
}
