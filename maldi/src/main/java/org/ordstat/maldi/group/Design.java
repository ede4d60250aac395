package org.ordstat.maldi.group;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/**
 * The units that are compared.
 *
 * @param rows the units that are used; if paired, each group's unit of class 0 and then that of class 1
 * @param paired whether the groups have both classes
 * @param caveats who was left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Design(int[] rows, boolean paired, List<Caveat> caveats) {
    private static final int MOST_NAMES = 20;

    /** From one label for each class in each group. Of two possible designs it takes the one with more groups, or else the pairs. */
    public static Design of(Labels units) {
        return of(units, List.of("0", "1"));
    }

    /** The same, with the names of class 0 and class 1 for a refusal. */
    public static Design of(Labels units, List<String> classes) {
        List<int[]> groups = Groups.members(units.groups(), units.count());
        List<int[]> both = groups.stream().filter(rows -> rows.length == 2).toList();
        List<int[]> single = groups.stream().filter(rows -> rows.length == 1).toList();
        long positives =
                single.stream().filter(rows -> units.isPositive(rows[0])).count();
        boolean canCompare = Math.min(positives, single.size() - positives) >= 2;
        if (both.size() < 2 && !canCompare) {
            boolean scarce = 2 * positives <= single.size();
            List<int[]> own = groups.stream()
                    .filter(rows -> rows.length == 2 || units.isPositive(rows[0]) == scarce)
                    .toList();
            throw new InvalidInputException(
                    "Each class needs two groups of its own, or two groups need both classes. But class "
                            + classes.get(scarce ? 1 : 0)
                            + (own.isEmpty() ? " is in no group." : " is only in: " + names(own, units) + "."));
        }
        boolean paired = !canCompare || both.size() >= single.size();
        int[] rows = (paired ? both : single)
                .stream()
                        .flatMapToInt(own ->
                                paired && units.isPositive(own[0]) ? IntStream.of(own[1], own[0]) : IntStream.of(own))
                        .toArray();
        List<int[]> leftOut = paired ? single : both;
        return new Design(
                rows,
                paired,
                leftOut.isEmpty()
                        ? List.of()
                        : List.of(Caveat.note(
                                CaveatKind.ROWS_LEFT_OUT,
                                (paired
                                                ? "The classes are compared within groups, so the groups with one class were left out: "
                                                : "The classes are compared between groups, so the groups with both classes were left out: ")
                                        + names(leftOut, units) + ".")));
    }

    private static String names(List<int[]> groups, Labels units) {
        return listed(groups.stream().map(rows -> units.groups().get(rows[0])).toList());
    }

    /** The first of some names, for a message. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }
}
