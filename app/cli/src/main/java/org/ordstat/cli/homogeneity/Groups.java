package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.series.Observations;

/** The values of one column, by the level that another column has in their row. */
final class Groups {
    private static final int LEVELS_IN_A_MESSAGE = 20;

    private final Column column;
    private final String variable;
    private final Map<String, DoubleStream.Builder> values = new LinkedHashMap<>();
    private final List<Caveat> caveats;

    Groups(Observations data, Column column) {
        this.column = column;
        variable = data.names().get(0);
        caveats = new ArrayList<>(data.caveats());
        int unlabelled = 0;
        for (int i = 0; i < data.size(); i++) {
            if (column.isMissing(data.tableRow(i))) {
                unlabelled++;
            } else {
                values.computeIfAbsent(column.text(data.tableRow(i)).strip(), level -> DoubleStream.builder())
                        .add(data.column(0)[i]);
            }
        }
        if (unlabelled > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    "Left out " + Wording.count(unlabelled, "row") + " with a missing group."));
        }
    }

    /** The two groups that the user named, or the only two. */
    SamplePair pair(List<String> typed) {
        List<String> levels = typed.isEmpty()
                ? List.copyOf(values.keySet())
                : typed.stream().map(this::find).toList();
        if (levels.size() != 2 || levels.get(0).equals(levels.get(1))) {
            throw new InvalidInputException(summary() + " Name two different ones with --levels X,Y.");
        }
        return new SamplePair(
                take(levels.get(0)),
                take(levels.get(1)),
                column.name() + " " + levels.get(0),
                column.name() + " " + levels.get(1),
                variable,
                levels,
                caveats);
    }

    private double[] take(String level) {
        return values.getOrDefault(level, DoubleStream.builder()).build().toArray();
    }

    /** An exact match wins; else case does not count, nor how a number is written. */
    private String find(String typed) {
        String wanted = typed.strip();
        if (values.containsKey(wanted)) {
            return wanted;
        }
        List<String> near = values.keySet().stream()
                .filter(level -> level.equalsIgnoreCase(wanted) || isSameNumber(level, wanted))
                .toList();
        if (near.size() != 1) {
            throw new InvalidInputException("--levels names \"" + wanted + "\", which has no values. " + summary());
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
        return "The column \"" + column.name() + "\" has " + Wording.count(values.size(), "group")
                + (values.isEmpty() ? "" : ": ")
                + values.keySet().stream().limit(LEVELS_IN_A_MESSAGE).collect(Collectors.joining(", "))
                + (values.size() > LEVELS_IN_A_MESSAGE ? " and more." : ".");
    }
}
