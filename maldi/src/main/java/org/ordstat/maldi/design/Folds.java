package org.ordstat.maldi.design;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.InvalidInputException;

/** A partition of the spectra that splits no group, or that keeps neighbouring pixels together. */
public final class Folds {
    /** A gap is halved until it leaves each class this share of its pixels. */
    private static final double LEAST_KEPT = 0.25;

    private final int[] foldOf;
    private final Labels labels;

    /** The distance between the pixels that are learnt from and those that are tested. */
    private final Reach gap;

    private final @Nullable Lattice lattice;

    /** Deals the groups to the folds in turn. */
    private Folds(List<int[]> groups, Labels labels, int count, @Nullable Lattice lattice, Reach gap) {
        this.labels = labels;
        this.lattice = lattice;
        this.gap = gap;
        requireEnough(groups.size(), labels, count);
        foldOf = new int[labels.count()];
        for (int group = 0; group < groups.size(); group++) {
            for (int row : groups.get(group)) {
                foldOf[row] = group % count;
            }
        }
    }

    public static void requireEnough(Labels labels, int count) {
        requireEnough(units(labels).size(), labels, count);
    }

    private static void requireEnough(int units, Labels labels, int count) {
        Checks.count("The number of folds", count, 2, Integer.MAX_VALUE);
        if (count > units) {
            throw new InvalidInputException("There are " + count + " folds, but only " + units
                    + (labels.groups().isEmpty() ? " spectra." : " groups."));
        }
    }

    /** Fold k holds the spectra, or the groups, k, k + count, …. */
    public static Folds inTurn(Labels labels, int count) {
        return new Folds(units(labels), labels, count, null, Reach.NONE);
    }

    /** The same after sorting by the share of class 1, so that each fold gets its part of both classes. */
    public static Folds stratified(Labels labels, int count) {
        Map<Double, List<int[]>> byShare = units(labels).stream()
                .collect(Collectors.groupingBy(
                        rows -> (double) labels.subset(rows).positives() / rows.length,
                        TreeMap::new,
                        Collectors.toList()));
        return new Folds(byShare.values().stream().flatMap(List::stream).toList(), labels, count, null, Reach.NONE);
    }

    /** Each fold holds one compact block of each class. */
    public static Folds ofBlocks(Labels labels, int count, Reach gap) {
        requireEnough(labels.count(), labels, count);
        Lattice lattice = new Lattice(labels.pixels());
        List<int[]> blocks = IntStream.range(0, 2)
                .boxed()
                .flatMap(index -> lattice.blocks(Design.ofClass(labels, index), count, gap).stream())
                .toList();
        return new Folds(blocks, labels, count, lattice, gap);
    }

    /** One label each, of two classes. */
    public static void requireOneLabelEach(Spectra spectra, Labels labels) {
        requireSameCount(spectra, labels);
        if (labels.classes().size() != 2) {
            throw ClassNames.notTwo(labels.classes());
        }
    }

    public static void requireSameCount(Spectra spectra, Labels labels) {
        if (labels.count() != spectra.count()) {
            throw new InvalidInputException(
                    "There are " + labels.count() + " labels for " + spectra.count() + " spectra.");
        }
    }

    private static List<int[]> units(Labels labels) {
        return labels.groups().isEmpty()
                ? Lists.of(labels.count(), row -> new int[] {row})
                : Groups.members(labels.groups(), labels.count());
    }

    public int[] inside(int fold) {
        return where(own -> own == fold);
    }

    /** The spectra of the other folds, but for those in the gap around this one. */
    public int[] outside(int fold) {
        return apart(where(own -> own != fold), inside(fold), gap);
    }

    /** The spectra of a fold, but for its half of the gap to the others. */
    public int[] core(int fold) {
        return apart(inside(fold), where(own -> own != fold), gap.half());
    }

    private int[] where(IntPredicate isFold) {
        return Indices.where(foldOf.length, row -> isFold.test(foldOf[row]));
    }

    private int[] apart(int[] rows, int[] others, Reach distance) {
        if (lattice == null || distance.equals(Reach.NONE)) {
            return rows;
        }
        int[] kept = lattice.apart(rows, others, distance);
        int before = labels.subset(rows).positives();
        int after = labels.subset(kept).positives();
        return after >= LEAST_KEPT * before && kept.length - after >= LEAST_KEPT * (rows.length - before)
                ? kept
                : apart(rows, others, distance.shortened());
    }
}
