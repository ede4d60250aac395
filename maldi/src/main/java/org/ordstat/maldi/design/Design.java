package org.ordstat.maldi.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/**
 * The units that are compared.
 *
 * @param rows the units that are used; if paired, group by group, in the order of the classes
 * @param paired whether the groups have several classes
 * @param caveats who was left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Design(int[] rows, boolean paired, List<Caveat> caveats) {

    /** From one label for each class in each group. Of two possible designs it takes the one with more groups, or else the pairs. */
    public static Design of(Labels units) {
        List<int[]> groups = Groups.members(units.groups(), units.count());
        List<int[]> both = groups.stream().filter(rows -> rows.length > 1).toList();
        List<int[]> single = groups.stream().filter(rows -> rows.length == 1).toList();
        boolean canCompare = replicate(single, units);
        boolean canPair = replicate(both, units);
        if (!canPair && !canCompare) {
            int scarce = scarcest(single, units);
            List<int[]> own = having(groups, scarce, units);
            throw new InvalidInputException(
                    "Each class needs two groups of its own, or two groups need both classes. But class "
                            + units.classes().get(scarce)
                            + (own.isEmpty() ? " is in no group." : " is only in: " + names(own, units) + "."));
        }
        boolean paired = !canCompare || (canPair && both.size() >= single.size());
        int[] rows = (paired ? both : single)
                .stream()
                        .flatMap(own -> IntStream.of(own).boxed().sorted(Comparator.comparingInt(units::classOf)))
                        .mapToInt(row -> row)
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

    /** Whether {@link #of} finds a design. */
    public static boolean exists(Labels units) {
        return Groups.members(units.groups(), units.count()).stream()
                .collect(Collectors.partitioningBy(rows -> rows.length > 1))
                .values()
                .stream()
                .anyMatch(groups -> replicate(groups, units));
    }

    /** Whether every class is in two of these groups. */
    private static boolean replicate(List<int[]> groups, Labels units) {
        return having(groups, scarcest(groups, units), units).size() >= 2;
    }

    private static List<int[]> having(List<int[]> groups, int index, Labels units) {
        return groups.stream()
                .filter(rows -> IntStream.of(rows).anyMatch(row -> units.classOf(row) == index))
                .toList();
    }

    /** The class that the fewest of these groups have; of equal ones the last. */
    private static int scarcest(List<int[]> groups, Labels units) {
        return IntStream.range(0, units.classes().size())
                .reduce((best, next) -> having(groups, next, units).size()
                                <= having(groups, best, units).size()
                        ? next
                        : best)
                .orElseThrow();
    }

    private static String names(List<int[]> groups, Labels units) {
        return ClassNames.listed(
                groups.stream().map(rows -> units.groups().get(rows[0])).toList());
    }

    /** Refuses a design in which the classes cannot be told from the covariates, or that leaves no residual. */
    public static LinearModel model(Labels units, boolean paired) {
        Map<String, double[]> covariates = units.covariates();
        Checks.count(
                "The number of the covariates' columns, with one for each level of a factor but the first,",
                covariates.size(),
                0,
                units.count());
        LinearModel model = new LinearModel(
                Indices.of(
                        units.count(),
                        unit -> paired ? units.groups().indexOf(units.groups().get(unit)) : 0),
                covariates.values(),
                LinearModel.indicators(
                        Indices.of(units.count(), units::classOf),
                        units.classes().size()));
        model.confounder().ifPresent(place -> {
            throw new InvalidInputException(
                    "The covariate "
                            + List.copyOf(covariates.keySet()).get(place).replaceFirst("=.*", "")
                            + " is confounded with the class: one determines the other, so their effects cannot be told apart. Leave it out.");
        });
        if (!model.isDetermined()) {
            throw new InvalidInputException(
                    "No group links some of the classes to the others, so they cannot be compared within groups.");
        }
        if (model.df() < 1) {
            throw new InvalidInputException(
                    units.count()
                            + " units are too few for this many classes and covariates: nothing is left to estimate the variance.");
        }
        return model;
    }

    /** The spectra of one class. */
    public static int[] ofClass(Labels labels, int index) {
        return Indices.where(labels.count(), row -> labels.classOf(row) == index);
    }
}
