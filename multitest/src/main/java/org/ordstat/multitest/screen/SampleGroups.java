package org.ordstat.multitest.screen;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;

/** Which samples are compared: two groups, or pairs with one sample in each. A difference is the first group less the second. Immutable. */
public final class SampleGroups {
    private static final int MOST_NAMED = 8;

    private final List<String> samples;
    private final List<String> groups;

    /** Empty unless stated, as is the next. */
    private final List<String> levels;

    private final List<String> pairs;
    final List<Caveat> ofTable;

    private SampleGroups(
            List<String> samples, List<String> groups, List<String> levels, List<String> pairs, List<Caveat> ofTable) {
        this.ofTable = ofTable;
        this.samples = samples;
        this.groups = groups;
        this.levels = levels;
        this.pairs = pairs;
    }

    /** The name of each sample, and that of its group. A sample whose group is empty is left out. */
    public static SampleGroups of(List<String> samples, List<String> groups) {
        Checks.count("The number of the samples' groups", groups.size(), samples.size(), samples.size());
        Set<String> seen = new HashSet<>();
        for (String sample : samples) {
            if (!seen.add(sample)) {
                throw new InvalidInputException("The sample \"" + sample + "\" is listed twice.");
            }
        }
        return new SampleGroups(List.copyOf(samples), List.copyOf(groups), List.of(), List.of(), List.of());
    }

    /** From a table that names the samples in its first column, or in its second if the groups come first. */
    public static SampleGroups of(TableView table, String groupColumn) {
        List<String> columns = table.columnNames();
        String names =
                columns.get(columns.size() > 1 && table.texts(columns.get(0)).equals(table.texts(groupColumn)) ? 1 : 0);
        List<String> samples = table.texts(names);
        if (samples.contains("")) {
            throw table.refusal(samples.indexOf(""), names, "the sample has no name.");
        }
        SampleGroups read = of(samples, table.texts(groupColumn));
        return new SampleGroups(read.samples, read.groups, read.levels, read.pairs, Inputs.caveats(table));
    }

    /** The two groups to compare; others are left out. By default there must be just two, and the first is the earlier in the alphabet. */
    public SampleGroups withLevels(String first, String second) {
        for (String level : List.of(first, second)) {
            if (level.isEmpty() || !groups.contains(level)) {
                throw new InvalidInputException(
                        "No sample is in the group \"" + level + "\". The groups are: " + listed(allLevels()) + ".");
            }
        }
        if (first.equals(second)) {
            throw new InvalidInputException("The group \"" + first + "\" is compared with itself.");
        }
        return new SampleGroups(samples, groups, List.of(first, second), pairs, ofTable);
    }

    /** The name of each sample's pair, such as its donor. */
    public SampleGroups withPairs(List<String> pairs) {
        Checks.count("The number of the samples' pairs", pairs.size(), samples.size(), samples.size());
        return new SampleGroups(samples, groups, levels, List.copyOf(pairs), ofTable);
    }

    private List<String> allLevels() {
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? ", …" : "");
    }

    List<String> levels() {
        List<String> found = levels.isEmpty() ? allLevels() : levels;
        if (found.isEmpty()) {
            throw new InvalidInputException("No sample has a group.");
        }
        if (found.size() != 2) {
            InvalidInputException refusal =
                    new InvalidInputException("A screen compares two groups, but the samples are in " + found.size()
                            + ": " + listed(found) + "." + (found.size() > 2 ? " Pick two." : ""));
            throw found.size() > 2 ? refusal.withRemedies(Remedy.of("levels")) : refusal;
        }
        return found;
    }

    /** All their names, in the order given. */
    public List<String> samples() {
        return samples;
    }

    boolean isPaired() {
        return !pairs.isEmpty();
    }

    /** The places of both groups' samples, pair by pair or else by name, so that the order in which they were listed plays no part. */
    int[][] members() {
        List<String> compared = levels();
        List<String> keys = isPaired() ? pairs : samples;
        int[][] members = compared.stream()
                .map(level -> IntStream.range(0, samples.size())
                        .filter(place -> groups.get(place).equals(level))
                        .boxed()
                        .sorted(Comparator.comparing(keys::get))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        if (isPaired()) {
            requireWholePairs(members, compared);
        }
        int sizes = members[0].length + members[1].length;
        if (sizes < 3) {
            throw new InvalidInputException("There " + (isPaired() ? "is one pair" : "are two samples")
                    + ", but a t test needs " + (isPaired() ? "two" : "three") + " at least.");
        }
        return members;
    }

    private void requireWholePairs(int[][] members, List<String> compared) {
        Map<String, int[]> counts = new TreeMap<>();
        for (int side = 0; side < 2; side++) {
            for (int place : members[side]) {
                if (pairs.get(place).isEmpty()) {
                    throw new InvalidInputException("The sample \"" + samples.get(place) + "\" belongs to no pair.");
                }
                counts.computeIfAbsent(pairs.get(place), pair -> new int[2])[side]++;
            }
        }
        counts.forEach((pair, count) -> {
            if (count[0] != 1 || count[1] != 1) {
                throw new InvalidInputException(
                        "The pair \"" + pair + "\" has " + count[0] + " of its samples in " + compared.get(0) + " and "
                                + count[1] + " in " + compared.get(1) + ", but must have one in each.");
            }
        });
    }

    Optional<Caveat> caveat() {
        List<String> without = IntStream.range(0, samples.size())
                .filter(place -> groups.get(place).isEmpty())
                .mapToObj(samples::get)
                .toList();
        return without.isEmpty()
                ? Optional.empty()
                : Optional.of(Caveat.note(
                        CaveatKind.MISSING_VALUES,
                        "Left out the samples that have no group: " + listed(without) + "."));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("samples", samples.size())
                .with("groups", listed(levels.isEmpty() ? allLevels() : levels))
                .with("paired", isPaired())
                .toString();
    }
}
