package org.ordstat.maldi.sweep;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.maldi.group.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/** A partition of the spectra that splits no group. */
public final class Folds {
    private final int[] foldOf;

    /** Deals the groups to the folds in turn. */
    private Folds(List<int[]> groups, Labels labels, int count) {
        Checks.count("The number of folds", count, 2, Integer.MAX_VALUE);
        if (count > groups.size()) {
            throw new InvalidInputException("There are " + count + " folds, but only " + groups.size()
                    + (labels.groups().isEmpty() ? " spectra." : " groups."));
        }
        foldOf = new int[labels.count()];
        for (int group = 0; group < groups.size(); group++) {
            for (int row : groups.get(group)) {
                foldOf[row] = group % count;
            }
        }
    }

    /** Fold k holds the spectra, or the groups, k, k + count, …. */
    public static Folds inTurn(Labels labels, int count) {
        return new Folds(units(labels), labels, count);
    }

    /** The same after sorting by the share of class 1, so that each fold gets its part of both classes. */
    public static Folds stratified(Labels labels, int count) {
        Map<Double, List<int[]>> byShare = units(labels).stream()
                .collect(Collectors.groupingBy(
                        rows -> (double) labels.subset(rows).positives() / rows.length,
                        TreeMap::new,
                        Collectors.toList()));
        return new Folds(byShare.values().stream().flatMap(List::stream).toList(), labels, count);
    }

    public static void requireOneLabelEach(Spectra spectra, Labels labels) {
        if (labels.count() != spectra.count()) {
            throw new InvalidInputException(
                    "There are " + labels.count() + " labels for " + spectra.count() + " spectra.");
        }
    }

    private static List<int[]> units(Labels labels) {
        return labels.groups().isEmpty()
                ? IntStream.range(0, labels.count())
                        .mapToObj(row -> new int[] {row})
                        .toList()
                : Groups.members(labels.groups(), labels.count());
    }

    public int[] inside(int fold) {
        return IntStream.range(0, foldOf.length)
                .filter(row -> foldOf[row] == fold)
                .toArray();
    }

    public int[] outside(int fold) {
        return IntStream.range(0, foldOf.length)
                .filter(row -> foldOf[row] != fold)
                .toArray();
    }
}
