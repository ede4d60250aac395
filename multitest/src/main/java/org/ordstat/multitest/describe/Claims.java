package org.ordstat.multitest.describe;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.screen.Claim;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** What is claimed of sets of hypotheses. {@code gamma} is the share of false ones that the longest top list may hold. */
public record Claims(Discoveries found, double gamma) {
    public static final double USUAL_GAMMA = 0.1;

    private static final int MOST_NAMED = 5;

    /** The names are looked for in the column that has most of them. A list's first line counts as a name if it is one. */
    public static int[] namedRows(TableView list, TableView table, Report report) {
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

    public String ofOne(Report report, Claim claim, String what) {
        report.show("size", "in the set", claim.size())
                .show("true_discoveries", "true discoveries, at least", claim.trueDiscoveries())
                .show("fdp_bound", "share of false ones, at most", claim.fdpBound());
        return (claim.trueDiscoveries() == 0
                        ? "None of the " + Wording.count(claim.size()) + " " + what + " can be vouched for with "
                                + confidence() + "."
                        : "With " + confidence() + ", at least " + Wording.count(claim.trueDiscoveries()) + " of the "
                                + Wording.count(claim.size()) + " " + what + " are true discoveries.")
                + longestList(report);
    }

    public String ofEach(Report report, Map<String, Claim> claims) {
        List<Map<String, @Nullable Object>> sets = claims.entrySet().stream()
                .map(set -> Report.members(
                        "name",
                        set.getKey(),
                        "size",
                        set.getValue().size(),
                        "true_discoveries",
                        set.getValue().trueDiscoveries(),
                        "fdp_bound",
                        set.getValue().fdpBound()))
                .toList();
        report.field("sets", sets).table(ResultTable.ofMembers(sets).shownInText());
        return "With " + confidence() + " for all sets at once, "
                + Wording.count(claims.values().stream()
                        .filter(claim -> claim.trueDiscoveries() > 0)
                        .count()) + " of the " + Wording.count(claims.size(), "set") + " hold true discoveries."
                + longestList(report);
    }

    private String confidence() {
        return Wording.percent(1 - found.alpha()) + " confidence";
    }

    private String longestList(Report report) {
        int longest = found.largestList(gamma).size();
        report.show("largest_list", "longest top list", longest, "with at most " + Wording.percent(gamma) + " false");
        return longest == 0
                ? ""
                : " Of the top " + Wording.count(longest) + ", at most " + Wording.percent(gamma) + " are false.";
    }

    /** The bound of every top list, as far as it still grows. */
    public Chart chart() {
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
                        "at least, with " + confidence(),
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

    /** A row for each top list, with the columns that {@code more} adds by row of the input. */
    public ResultTable topLists(IntFunction<@Nullable Object> names, Map<String, double[]> more) {
        int[] ranking = found.ranking();
        ResultTable table = ResultTable.ofRows(ranking.length)
                .column("rank", rank -> rank + 1)
                .column("name", rank -> names.apply(ranking[rank]));
        more.forEach((name, values) -> table.column(name, rank -> values[ranking[rank]]));
        return table.column("true_discoveries", rank -> found.top(rank + 1).trueDiscoveries())
                .column("fdp_bound", rank -> found.top(rank + 1).fdpBound());
    }

    /** Adds the claims about the chosen sets to the report, and gives them in words. */
    @FunctionalInterface
    public interface Choice {
        Choice ALL = (claims, report, noun) -> claims.ofOne(report, claims.found.all(), noun);

        String claim(Claims claims, Report report, String noun);
    }

    public Report addTo(Report report, Choice choice, IntFunction<@Nullable Object> names, Map<String, double[]> more) {
        report.show("m", "hypotheses", found.hypotheses()).table(() -> topLists(names, more));
        return report.finding(choice.claim(this, report, "hypotheses"))
                .chart(this::chart)
                .qualifiedBy(found);
    }
}
