package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.screen.Claim;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** The options that choose a set of hypotheses, and the report of what is claimed of it. */
final class SetOptions {
    private static final int MOST_NAMED = 5;

    @Option(
            names = "--top",
            paramLabel = "K",
            description = "The set is the K least p-values. Default: all hypotheses.")
    @Nullable
    Integer top;

    @Option(names = "--below", paramLabel = "P", description = "Or the p-values below P.")
    @Nullable
    Double below;

    @Option(names = "--set", paramLabel = "FILE", description = "Or the rows that this list names.")
    @Nullable
    Path set;

    @Option(names = "--set-column", paramLabel = "COLUMN", description = "Or one set for each value of this column.")
    @Nullable
    String setColumn;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The share of false discoveries that the longest list may have. Default: 0.1.")
    double gamma = 0.1;

    /** Call it before the work, so that a refusal is quick. */
    Choice choose(Invocation invocation, Table table, Report report) {
        if (Stream.of(top, below, set, setColumn).filter(Objects::nonNull).count() > 1) {
            throw Sentence.refusal("Give only one of {top}, {below}, {set} and {set-column}.");
        }
        if (setColumn != null) {
            List<String> sets = table.texts(setColumn);
            return (found, noun) -> ofEach(report, found, found.bySet(sets));
        }
        if (set != null) {
            int[] rows = namedRows(TableOptions.readBeside(invocation, set, false), table, report);
            return (found, noun) -> ofOne(report, found, found.among(rows), "named " + noun);
        }
        Integer count = top;
        Double limit = below;
        return (found, noun) -> count != null
                ? ofOne(report, found, found.top(count), noun + " with the least p-values")
                : limit != null
                        ? ofOne(report, found, found.below(limit), noun + " with p below " + Wording.number(limit))
                        : ofOne(report, found, found.all(), noun);
    }

    /** Adds the claims to the report, and gives them in words. */
    @FunctionalInterface
    interface Choice {
        String claim(Discoveries found, String noun);
    }

    /** Whether the main table has a row for each set. */
    boolean hasOwnTable() {
        return setColumn != null;
    }

    Column[] columnsIn(Table table) {
        return Stream.ofNullable(setColumn).map(table::column).toArray(Column[]::new);
    }

    /** The names are looked for in the column that has most of them. A list's first line counts as a name if it is one. */
    private static int[] namedRows(Table list, Table table, Report report) {
        List<String> listed = list.texts(list.columnNames().get(0)).stream()
                .filter(name -> !name.isEmpty())
                .toList();
        Set<String> names = new HashSet<>(listed);
        List<String> labels = table.columns().stream()
                .filter(column ->
                        !column.isNumeric() || column.equals(table.columns().get(0)))
                .map(column -> table.texts(column.name()))
                .max(Comparator.comparingLong(
                        texts -> texts.stream().filter(names::contains).count()))
                .orElseThrow();
        int[] rows = IntStream.range(0, labels.size())
                .filter(row -> names.contains(labels.get(row)))
                .toArray();
        if (rows.length == 0) {
            throw new InvalidInputException(
                    "No row of " + table.name() + " has a name that " + list.name() + " lists.");
        }
        Set<String> known = new HashSet<>(labels);
        List<String> unknown = listed.stream()
                .skip(1)
                .filter(name -> !known.contains(name))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            report.caveat(Caveat.note(
                    CaveatKind.UNMATCHED_NAMES,
                    "Left out " + Wording.count(unknown.size(), "name") + " of the set that " + table.name()
                            + " lacks: " + String.join(", ", unknown.subList(0, Math.min(MOST_NAMED, unknown.size())))
                            + (unknown.size() > MOST_NAMED ? ", …" : ".")));
        }
        return rows;
    }

    private String ofOne(Report report, Discoveries found, Claim claim, String what) {
        report.show("size", "in the set", claim.size())
                .show("true_discoveries", "true discoveries, at least", claim.trueDiscoveries())
                .show("fdp_bound", "share of false ones, at most", claim.fdpBound());
        return (claim.trueDiscoveries() == 0
                        ? "None of the " + Wording.count(claim.size()) + " " + what + " can be vouched for with "
                                + confidence(found) + "."
                        : "With " + confidence(found) + ", at least " + Wording.count(claim.trueDiscoveries())
                                + " of the " + Wording.count(claim.size()) + " " + what + " are true discoveries.")
                + longestList(report, found);
    }

    private String ofEach(Report report, Discoveries found, Map<String, Claim> claims) {
        List<Map<String, Object>> sets = new ArrayList<>();
        claims.forEach((name, claim) -> {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("name", name);
            fields.put("size", claim.size());
            fields.put("true_discoveries", claim.trueDiscoveries());
            fields.put("fdp_bound", claim.fdpBound());
            sets.add(fields);
        });
        ResultTable table = ResultTable.ofRows(sets.size());
        Stream.of("name", "size", "true_discoveries", "fdp_bound")
                .forEach(key -> table.column(key, row -> sets.get(row).get(key)));
        report.field("sets", sets).table(table.shownInText());
        return "With " + confidence(found) + " for all sets at once, "
                + Wording.count(claims.values().stream()
                        .filter(claim -> claim.trueDiscoveries() > 0)
                        .count()) + " of the " + Wording.count(claims.size(), "set") + " hold true discoveries."
                + longestList(report, found);
    }

    private static String confidence(Discoveries found) {
        return Wording.percent(1 - found.alpha()) + " confidence";
    }

    private String longestList(Report report, Discoveries found) {
        int longest = found.largestList(gamma).size();
        report.show("largest_list", "longest top list", longest, "with at most " + Wording.percent(gamma) + " false");
        return longest == 0
                ? ""
                : " Of the top " + Wording.count(longest) + ", at most " + Wording.percent(gamma) + " are false.";
    }

    /** The bound of every top list, as far as it still grows. */
    Chart chart(Discoveries found) {
        int listed = found.ranking().length;
        int full = IntStream.rangeClosed(0, listed)
                .filter(count ->
                        found.top(count).trueDiscoveries() == found.all().trueDiscoveries())
                .findFirst()
                .orElseThrow();
        int shown = (int) Math.min(listed, Math.max(20, 1.25 * full));
        double[] sizes = IntStream.rangeClosed(0, shown).asDoubleStream().toArray();
        double[] ends = {0, Math.min(shown, 1.25 * Math.max(4, found.all().trueDiscoveries()))};
        return Chart.titled("True discoveries among the least p-values", "length of the top list", "true discoveries")
                .steps(
                        "at least, with " + confidence(found),
                        sizes,
                        IntStream.rangeClosed(0, shown)
                                .mapToDouble(count -> found.top(count).trueDiscoveries())
                                .toArray())
                .dashed("if none were false", ends, ends)
                .verticalMarks(
                        "at most " + Wording.percent(gamma) + " false",
                        found.largestList(gamma).size())
                .caption("The bounds hold for all lists at once, so a list may be chosen from this figure.");
    }

    /** The name of a row: its label, or else its number. */
    static IntFunction<@Nullable Object> names(Table table) {
        Optional<Column> labels = table.labelColumn();
        return row -> labels.isPresent() ? labels.get().text(row) : row + table.origin.firstPosition;
    }
}
