package org.ordstat.cli.homogeneity;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** A table's rows, by their level in one column. */
final class Groups {
    private static final int LEVELS_IN_A_MESSAGE = 20;

    private final Column column;
    /** Each level's number, in the order of the file. */
    private final Map<String, Integer> levels = new LinkedHashMap<>();

    /** By row; −1 for none. */
    private final int[] numbers;

    private int unlabelled;

    /** Of the rows that are used. */
    Groups(Table table, Column column, IntPredicate used) {
        this.column = column;
        numbers = new int[table.rowCount()];
        Arrays.fill(numbers, -1);
        for (int row = 0; row < numbers.length; row++) {
            if (used.test(row) && column.isMissing(row)) {
                unlabelled++;
            } else if (used.test(row)) {
                numbers[row] = levels.computeIfAbsent(column.text(row).strip(), level -> levels.size());
            }
        }
    }

    Optional<Caveat> caveat() {
        return unlabelled == 0
                ? Optional.empty()
                : Optional.of(Caveat.note(
                        CaveatKind.MISSING_VALUES,
                        "Left out " + Wording.count(unlabelled, "row") + " with a missing group."));
    }

    /** The two groups that the user named, or the only two. */
    List<String> two(List<String> typed) {
        List<String> two = typed.isEmpty()
                ? List.copyOf(levels.keySet())
                : typed.stream().map(this::find).toList();
        if (two.size() != 2 || two.get(0).equals(two.get(1))) {
            throw Sentence.refusal("{} Name two different ones with {levels X,Y}.", summary());
        }
        return two;
    }

    IntPredicate rowsOf(String level) {
        int number = Objects.requireNonNull(levels.get(level));
        return row -> numbers[row] == number;
    }

    /** An exact match wins; else case does not count, nor how a number is written. */
    private String find(String typed) {
        String wanted = typed.strip();
        if (levels.containsKey(wanted)) {
            return wanted;
        }
        List<String> near = levels.keySet().stream()
                .filter(level -> level.equalsIgnoreCase(wanted) || isSameNumber(level, wanted))
                .toList();
        if (near.size() != 1) {
            throw Sentence.refusal("{levels} names \"{}\", which has no values. {}", wanted, summary());
        }
        return near.get(0);
    }

    private static boolean isSameNumber(String one, String other) {
        try {
            return Double.parseDouble(one) == Double.parseDouble(other);
        } catch (NumberFormatException text) {
            return false;
        }
    }

    private String summary() {
        return "The column \"" + column.name() + "\" has " + Wording.count(levels.size(), "group")
                + (levels.isEmpty() ? "" : ": ")
                + levels.keySet().stream().limit(LEVELS_IN_A_MESSAGE).collect(Collectors.joining(", "))
                + (levels.size() > LEVELS_IN_A_MESSAGE ? " and more." : ".");
    }
}
