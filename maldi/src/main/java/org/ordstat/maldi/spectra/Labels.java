package org.ordstat.maldi.spectra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.names.Groups;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The class of each spectrum and, where they are known, its group (a patient or a core), its pixel and its covariates. */
public final class Labels {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final int[] classOf;
    private final List<String> classes;
    private final List<String> groups;
    private final List<Pixel> pixels;

    /** Functions of the spectrum, so that a factor of many levels takes no room. */
    private final Map<String, IntToDoubleFunction> covariates;

    private Labels(
            int[] classOf,
            List<String> classes,
            List<String> groups,
            List<Pixel> pixels,
            Map<String, IntToDoubleFunction> covariates) {
        this.classOf = classOf;
        this.classes = classes;
        this.groups = groups;
        this.pixels = pixels;
        this.covariates = covariates;
    }

    /** True stands for class 1, false for class 0. */
    public static Labels of(boolean... positive) {
        int[] classOf = Indices.of(positive.length, row -> positive[row] ? 1 : 0);
        return new Labels(classOf, List.of("0", "1"), List.of(), List.of(), Map.of());
    }

    /** From the names of two classes, one of which is {@code positive}. */
    public static Labels of(List<String> classes, String positive) {
        List<String> names = ClassNames.alphabetical(classes);
        if (names.size() != 2 || !names.contains(positive)) {
            throw new InvalidInputException("There must be two classes, one of them \"" + positive
                    + "\", but there are: " + ClassNames.listed(names) + ".");
        }
        return ofClasses(classes).withPositive(positive);
    }

    /** From the name of each spectrum's class. There are two or more, and they count in the order of the alphabet. */
    public static Labels ofClasses(List<String> names) {
        List<String> classes = ClassNames.ordered(names, null);
        return new Labels(names.stream().mapToInt(classes::indexOf).toArray(), classes, List.of(), List.of(), Map.of());
    }

    /** Which of these names are those of the wanted classes, each of which must occur. */
    public static int[] rowsOf(List<String> names, List<String> wanted) {
        List<String> known = ClassNames.alphabetical(names);
        wanted.forEach(name -> ClassNames.requireKnown(name, known));
        return Indices.where(names.size(), row -> wanted.contains(names.get(row)));
    }

    /** Makes this class the last, which of two is class 1. */
    public Labels withPositive(String className) {
        List<String> order = ClassNames.ordered(classes, Objects.requireNonNull(className, "className"));
        return new Labels(
                Indices.map(classOf, own -> order.indexOf(classes.get(own))), order, groups, pixels, covariates);
    }

    /** Names the group of each spectrum. No fold splits a group. */
    public Labels withGroups(List<String> groups) {
        requireOneEach(groups.size(), "group names");
        return new Labels(classOf, classes, List.copyOf(groups), pixels, covariates);
    }

    /** The place of each spectrum, so that tests and folds can allow for neighbours. The slices of a stack share their places. */
    public Labels withPixels(List<Pixel> pixels) {
        requireOneEach(pixels.size(), "pixels");
        return new Labels(classOf, classes, groups, List.copyOf(pixels), covariates);
    }

    /** Adds a term to the model of the moderated t: a number if every cell is one, and else a factor. */
    public Labels withCovariate(String name, List<String> cells) {
        Objects.requireNonNull(name, "name");
        requireOneEach(cells.size(), "values of " + name);
        int gap = cells.indexOf("");
        if (gap >= 0) {
            throw new InvalidInputException("The covariate " + name + " has no value for "
                    + (groups.isEmpty() ? "spectrum " + (gap + 1) : groups.get(gap)) + ".");
        }
        Map<String, IntToDoubleFunction> all = new LinkedHashMap<>(covariates);
        if (cells.stream().allMatch(NUMBER.asMatchPredicate())) {
            double[] values = Checks.allFinite(name, Vectors.ofEach(cells, Double::parseDouble));
            all.put(name, row -> values[row]);
        } else {
            List<String> own = List.copyOf(cells);
            ClassNames.alphabetical(own).stream()
                    .skip(1)
                    .forEach(level ->
                            all.put(name + "=" + level, row -> own.get(row).equals(level) ? 1 : 0));
        }
        return new Labels(classOf, classes, groups, pixels, all);
    }

    private void requireOneEach(int count, String things) {
        if (count != classOf.length) {
            throw new InvalidInputException(
                    "There are " + count + " " + things + " for " + classOf.length + " labels.");
        }
    }

    /** The number of spectra. */
    public int count() {
        return classOf.length;
    }

    /** The names of class 0, class 1 and so on. */
    public List<String> classes() {
        return classes;
    }

    /** The place of a spectrum's class in {@link #classes}. */
    public int classOf(int spectrum) {
        return classOf[spectrum];
    }

    /** Whether this spectrum, from 0, is of class 1. */
    public boolean isPositive(int spectrum) {
        return classOf[spectrum] == 1;
    }

    /** The number of spectra in class 1. */
    public int positives() {
        return (int) Indices.count(classOf.length, this::isPositive);
    }

    /** The group of each spectrum, or nothing if there are no groups. */
    public List<String> groups() {
        return groups;
    }

    /** The pixel of each spectrum, or nothing. */
    public List<Pixel> pixels() {
        return pixels;
    }

    /** The model's columns. A factor has one, such as {@code batch=late}, for each level but the first. */
    public Map<String, double[]> covariates() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        covariates.forEach((name, value) -> columns.put(name, Vectors.of(count(), value)));
        return columns;
    }

    /** The labels of these spectra alone, in this order. */
    public Labels subset(int[] spectra) {
        int[] rows = spectra.clone();
        for (int row : rows) {
            Checks.count("The index of a spectrum", row, 0, classOf.length - 1);
        }
        Map<String, IntToDoubleFunction> kept = new LinkedHashMap<>();
        covariates.forEach((name, value) -> kept.put(name, row -> value.applyAsDouble(rows[row])));
        return new Labels(
                Indices.map(rows, row -> classOf[row]), classes, pick(groups, rows), pick(pixels, rows), kept);
    }

    /** One label for each class in each group, in order of first appearance, with the means of its covariates. */
    public Labels units() {
        List<int[]> members = Groups.units(groups, this::classOf);
        Labels firsts = subset(members.stream().mapToInt(rows -> rows[0]).toArray());
        Map<String, IntToDoubleFunction> means = new LinkedHashMap<>();
        covariates.forEach((name, value) -> means.put(
                name,
                unit -> IntStream.of(members.get(unit))
                        .mapToDouble(value)
                        .average()
                        .orElseThrow()));
        return new Labels(firsts.classOf, classes, firsts.groups, List.of(), means);
    }

    private static <T> List<T> pick(List<T> all, int[] rows) {
        return all.isEmpty() ? all : Lists.at(rows, all::get);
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
