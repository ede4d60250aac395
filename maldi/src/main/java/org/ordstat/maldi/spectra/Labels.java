package org.ordstat.maldi.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;

/** The class of each spectrum, and the group that it may belong to, such as a patient or a core. */
public final class Labels {
    private final boolean[] positive;
    private final List<String> groups;

    private Labels(boolean[] positive, List<String> groups) {
        this.positive = positive;
        this.groups = groups;
    }

    /** True stands for class 1, false for class 0. */
    public static Labels of(boolean... positive) {
        return new Labels(positive.clone(), List.of());
    }

    /** From the names of two classes, one of which is {@code positive}. */
    public static Labels of(List<String> classes, String positive) {
        Set<String> names = new TreeSet<>(classes);
        if (names.size() != 2 || !names.contains(positive)) {
            throw new InvalidInputException("There must be two classes, one of them \"" + positive
                    + "\", but there are: " + names.stream().limit(20).collect(Collectors.joining(", "))
                    + (names.size() > 20 ? ", …" : "."));
        }
        boolean[] flags = new boolean[classes.size()];
        int row = 0;
        for (String name : classes) {
            flags[row++] = name.equals(positive);
        }
        return new Labels(flags, List.of());
    }

    /** Names the group of each spectrum. No fold splits a group. */
    public Labels withGroups(List<String> groups) {
        if (groups.size() != positive.length) {
            throw new InvalidInputException(
                    "There are " + groups.size() + " group names for " + positive.length + " labels.");
        }
        return new Labels(positive, List.copyOf(groups));
    }

    public int count() {
        return positive.length;
    }

    public boolean isPositive(int spectrum) {
        return positive[spectrum];
    }

    /** The number of spectra in class 1. */
    public int positives() {
        return (int)
                IntStream.range(0, positive.length).filter(this::isPositive).count();
    }

    /** The group of each spectrum, or nothing if there are no groups. */
    public List<String> groups() {
        return groups;
    }

    /** The labels of these spectra alone, in this order. */
    public Labels subset(int[] spectra) {
        boolean[] kept = new boolean[spectra.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = positive[Checks.count("The index of a spectrum", spectra[i], 0, positive.length - 1)];
        }
        return new Labels(
                kept,
                groups.isEmpty()
                        ? groups
                        : Arrays.stream(spectra).mapToObj(groups::get).toList());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("count", count())
                .with("positives", positives())
                .with("groups", groups.isEmpty() ? null : Set.copyOf(groups).size())
                .toString();
    }
}
