package org.ordstat.multitest.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** The rows of a table that a user's list, or sets, name. */
public final class NamedRows {
    private static final Set<String> TRUTHS = Set.of("true", "false", "");

    private static final int MOST_NAMED = 5;

    private NamedRows() {}

    /** The column that has most of these names. Row numbers count only where no other column has any. */
    public static List<String> labels(TableView table, Set<String> names, String source) {
        List<? extends ColumnView> columns = table.columns();
        int numbered = Inputs.startsWithRowNumbers(table) ? 1 : 0;
        ToLongFunction<List<String>> matches =
                texts -> texts.stream().filter(names::contains).count();
        return IntStream.range(numbered, columns.size())
                .filter(place -> place == numbered || !columns.get(place).isNumeric())
                .mapToObj(place -> table.texts(columns.get(place).name()))
                .max(Comparator.comparingLong(matches))
                .filter(texts -> matches.applyAsLong(texts) > 0)
                .or(() ->
                        Optional.of(table.texts(columns.get(0).name())).filter(texts -> matches.applyAsLong(texts) > 0))
                .orElseThrow(() -> new InvalidInputException(
                        "No row of " + table.name() + " has a name that " + source + " lists."));
    }

    /** A list's first line counts as a name if it is one. A list of truth values stands for the true ones. */
    public static int[] of(TableView list, TableView table, Consumer<Caveat> notes) {
        List<String> last = list.texts(list.columnNames().get(list.columnNames().size() - 1));
        if (list.columnNames().size() <= 2
                && last.stream().allMatch(text -> TRUTHS.contains(text.toLowerCase(Locale.ROOT)))) {
            return whereTrue(list, last, table);
        }
        List<String> listed = list.texts(Inputs.nameColumn(list, column -> true)).stream()
                .filter(name -> !name.isEmpty())
                .toList();
        Set<String> names = Set.copyOf(listed);
        if (list.columnNames().size() == 2 && 2 * names.size() <= listed.size()) {
            throw Sentence.refusal(
                    "{} seems to hold a set and a member in each row. Give such a table as {sets}.", list.name());
        }
        List<String> labels = labels(table, names, list.name());
        Set<String> known = new HashSet<>(labels);
        unknown(
                        listed.stream()
                                .skip(1)
                                .filter(name -> !known.contains(name))
                                .distinct()
                                .toList(),
                        "set",
                        table)
                .ifPresent(notes);
        return Indices.where(labels.size(), row -> names.contains(labels.get(row)));
    }

    private static int[] whereTrue(TableView list, List<String> truths, TableView table) {
        IntStream chosen =
                IntStream.range(0, truths.size()).filter(row -> truths.get(row).equalsIgnoreCase("true"));
        if (list.columnNames().size() == 1
                || (Inputs.startsWithRowNumbers(list)
                        && !Inputs.startsWithRowNumbers(table)
                        && truths.size() == table.rowCount())) {
            Checks.count("The number of the set's truth values", truths.size(), table.rowCount(), table.rowCount());
            return chosen.toArray();
        }
        List<String> all = list.texts(list.columnNames().get(0));
        List<String> labels = Inputs.startsWithRowNumbers(list)
                ? table.texts(table.columnNames().get(0))
                : labels(table, Set.copyOf(all), list.name());
        if (labels.equals(all)) {
            return chosen.toArray();
        }
        Set<String> names = chosen.mapToObj(all::get).collect(Collectors.toSet());
        return Indices.where(labels.size(), row -> names.contains(labels.get(row)));
    }

    /** From a table with a set and a member in each row, which was read with a header. A header that names a set is a row like the others. */
    public static Map<String, List<String>> sets(TableView pairs) {
        List<String> columns = pairs.columnNames().stream()
                .skip(pairs.columnNames().size() > 2 && Inputs.startsWithRowNumbers(pairs) ? 1 : 0)
                .toList();
        if (columns.size() != 2) {
            throw new InvalidInputException(pairs.name() + " has " + Wording.count(columns.size(), "column")
                    + ", but must have a set and a member in each row, or be a GMT file with that ending.");
        }
        List<String> names = pairs.texts(columns.get(0));
        List<String> members = pairs.texts(columns.get(1));
        if (names.size() > 2 && Set.copyOf(names).size() == names.size()) {
            throw new InvalidInputException("No name repeats in the first column of " + pairs.name()
                    + ", but that must hold the set of each member. A table with a column for each set is not read.");
        }
        Map<String, List<String>> sets = new LinkedHashMap<>();
        if (names.contains(columns.get(0))) {
            sets.put(columns.get(0), new ArrayList<>(List.of(columns.get(1))));
        }
        IntStream.range(0, names.size())
                .filter(row -> !names.get(row).isEmpty() && !members.get(row).isEmpty())
                .forEach(row -> sets.computeIfAbsent(names.get(row), first -> new ArrayList<>())
                        .add(members.get(row)));
        return sets;
    }

    public static Optional<Caveat> unknown(List<String> names, String owner, TableView table) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Caveat.note(
                        CaveatKind.UNMATCHED_NAMES,
                        "Left out " + Wording.count(names.size(), "name") + " of the " + owner + " that " + table.name()
                                + " lacks: " + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                                + (names.size() > MOST_NAMED ? ", …" : ".")));
    }
}
