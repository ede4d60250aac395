package org.ordstat.multitest.describe;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.screen.Claim;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** What is claimed of sets of hypotheses. {@code gamma} is the share of false ones that the longest top list may hold. */
public record Claims(Discoveries found, double gamma) {
    public static final double USUAL_GAMMA = 0.1;

    private static final int MOST_RANKED = 20;

    public String ofOne(Report report, Claim claim, String what) {
        report.show("size", "in the set", claim.size())
                .show("true_discoveries", "true discoveries, at least", claim.trueDiscoveries())
                .estimate("fdp_bound", "share of false ones, at most", claim.fdpBound());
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
        List<Map.Entry<String, Claim>> named = List.copyOf(claims.entrySet());
        List<Integer> best = IntStream.range(0, named.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                set -> -named.get(set).getValue().trueDiscoveries())
                        .thenComparingDouble(set -> named.get(set).getValue().fdpBound()))
                .limit(MOST_RANKED)
                .toList();
        report.field("sets", sets)
                .table(ResultTable.ofMembers(sets))
                .digest(ResultTable.ofMembers(best.stream().map(sets::get).toList())
                        .ofEstimates())
                .chart(
                        () -> Chart.dots(
                                        named.size() > MOST_RANKED
                                                ? "The " + MOST_RANKED + " sets with most true discoveries"
                                                : "True discoveries in each set",
                                        "true discoveries, at least",
                                        "set",
                                        best.stream()
                                                .map(set -> named.get(set).getKey())
                                                .toList(),
                                        Vectors.ofEach(
                                                best,
                                                set -> named.get(set).getValue().trueDiscoveries()))
                                .caption(
                                        "The bounds hold for all sets at once. Sets that overlap may owe them to the same members."));
        String leader = best.stream()
                .limit(1)
                .map(named::get)
                .filter(set -> set.getValue().trueDiscoveries() > 0)
                .map(set -> " " + set.getKey() + " leads: at least "
                        + Wording.count(set.getValue().trueDiscoveries()) + " of its "
                        + Wording.count(set.getValue().size()) + " members are true discoveries.")
                .collect(Collectors.joining());
        return "With " + confidence() + " for all sets at once, "
                + Wording.count(claims.values().stream()
                        .filter(claim -> claim.trueDiscoveries() > 0)
                        .count()) + " of the " + Wording.count(claims.size(), "set") + " hold true discoveries."
                + leader + longestList(report);
    }

    private String confidence() {
        return Wording.percent(1 - found.alpha()) + " confidence";
    }

    private String longestList(Report report) {
        int longest = found.largestList(gamma).size();
        report.show("largest_list", "longest top list", longest, "with at most " + Wording.percent(gamma) + " false");
        return longest == 0
                ? ""
                : " Of the top " + Wording.count(longest) + " of the whole list, at most " + Wording.percent(gamma)
                        + " are false.";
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
        return Chart.titled(
                        "True discoveries among the smallest p-values", "length of the top list", "true discoveries")
                .steps(
                        "at least, with " + confidence(),
                        sizes,
                        Vectors.of(shown + 1, count -> found.top(count).trueDiscoveries()))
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

        /** The rows that a figure marks. */
        default int[] marked() {
            return new int[0];
        }

        static Choice ofRows(int[] rows) {
            return new Choice() {
                @Override
                public String claim(Claims claims, Report report, String noun) {
                    return claims.ofOne(report, claims.found.among(rows), "named " + noun);
                }

                @Override
                public int[] marked() {
                    return rows;
                }
            };
        }
    }

    public Report addTo(Report report, Choice choice, IntFunction<@Nullable Object> names, Map<String, double[]> more) {
        report.show("m", "hypotheses", found.hypotheses()).table(() -> topLists(names, more));
        return report.finding(choice.claim(this, report, "hypotheses"))
                .chart(this::chart)
                .qualifiedBy(found);
    }
}
