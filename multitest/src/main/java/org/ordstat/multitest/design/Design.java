package org.ordstat.multitest.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.multitest.matrix.SampleModel;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Wording;

/**
 * The samples that are used, group by group and then pair by pair or by name, so that the order in which they were listed plays no part.
 *
 * @param places theirs among all that were listed
 * @param levels the groups that are compared; empty for a slope
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Design(
        int[] places,
        Covariate tested,
        List<String> levels,
        List<Covariate> covariates,
        List<String> pairs,
        SampleModel model) {
    /** {@code pairs} is empty if there are none. A model that cannot be tested is refused. */
    public static Design of(
            List<String> samples,
            Covariate tested,
            List<String> levels,
            List<Covariate> covariates,
            List<String> pairs) {
        Comparator<Integer> byGroup = Comparator.comparingInt(
                place -> tested.isNumeric() ? 0 : levels.indexOf(tested.levels().get(place)));
        int[] places = IntStream.range(0, samples.size())
                .filter(place ->
                        isWanted(tested, levels, place) && covariates.stream().allMatch(each -> each.has(place)))
                .boxed()
                .sorted(byGroup.thenComparing(place -> pairs.isEmpty() ? "" : pairs.get(place))
                        .thenComparing(samples::get))
                .mapToInt(place -> place)
                .toArray();
        for (int place : places) {
            if (!pairs.isEmpty() && pairs.get(place).isEmpty()) {
                throw new InvalidInputException("The sample \"" + samples.get(place) + "\" belongs to no pair.");
            }
        }
        List<double[]> columns = tested.isNumeric()
                ? tested.columns(places)
                : levels.subList(levels.size() == 2 ? 0 : 1, levels.size() == 2 ? 1 : levels.size()).stream()
                        .map(level -> Vectors.at(
                                places, place -> tested.levels().get(place).equals(level) ? 1 : 0))
                        .toList();
        List<String> pairNames = pairs.stream().distinct().sorted().toList();
        Design design = new Design(
                places,
                tested,
                levels,
                covariates,
                pairs,
                new SampleModel(
                        Indices.map(places, place -> pairs.isEmpty() ? 0 : pairNames.indexOf(pairs.get(place))),
                        covariates.stream()
                                .flatMap(each -> each.columns(places).stream())
                                .toList(),
                        columns));
        design.requireTestable();
        return design;
    }

    public static boolean isWanted(Covariate tested, List<String> levels, int place) {
        return tested.isNumeric()
                ? tested.has(place)
                : levels.contains(tested.levels().get(place));
    }

    public List<Integer> sizes() {
        return tested.isNumeric()
                ? List.of(places.length)
                : levels.stream()
                        .map(level -> (int) Indices.count(
                                places, place -> tested.levels().get(place).equals(level)))
                        .toList();
    }

    public boolean isPaired() {
        return !pairs.isEmpty();
    }

    public boolean isTwoPlainGroups() {
        return levels.size() == 2 && covariates.isEmpty();
    }

    /** For a slope, as if the samples were halved. */
    public int smallestGroup() {
        return tested.isNumeric() ? places.length / 2 : Collections.min(sizes());
    }

    private void requireTestable() {
        if (places.length == 0 || sizes().contains(0)) {
            throw new InvalidInputException("No sample"
                    + (levels.isEmpty() ? "" : " of the group \"" + levels.get(sizes().indexOf(0)) + "\"")
                    + " has a value of "
                    + Wording.names(Stream.concat(Stream.of(tested), covariates.stream())
                            .map(Covariate::name)
                            .toList()) + ".");
        }
        if (isPaired() && isTwoPlainGroups()) {
            requireWholePairs();
        }
        if (isTwoPlainGroups() && places.length < 3) {
            throw new InvalidInputException("There " + (isPaired() ? "is one pair" : "are two samples")
                    + ", but a t test needs " + (isPaired() ? "two" : "three") + " at least.");
        }
        LinearModel whole = model.whole();
        if (!whole.isDetermined()) {
            List<String> owners = covariates.stream()
                    .flatMap(each -> each.columns(places).stream().map(column -> each.name()))
                    .toList();
            throw new InvalidInputException(
                    whole.confounder().isPresent()
                            ? "The effect of " + tested.name() + " cannot be told from that of the covariate "
                                    + owners.get(whole.confounder().getAsInt())
                                    + ", since one determines the other in these samples. Leave that covariate out; the two then stay confounded."
                            : "The samples do not differ in " + tested.name()
                                    + (isPaired() ? " within their pairs" : "") + ", so it has no effect to test.");
        }
        if (whole.df() < 1) {
            throw new InvalidInputException("The model has as many terms as there are samples, " + places.length
                    + ", so no degrees of freedom are left for the noise. Take fewer covariates or groups.");
        }
    }

    private void requireWholePairs() {
        Map<String, int[]> counts = new TreeMap<>();
        for (int place : places) {
            counts.computeIfAbsent(pairs.get(place), pair -> new int[2])[
                    levels.indexOf(tested.levels().get(place))]++;
        }
        counts.forEach((pair, count) -> {
            if (count[0] != 1 || count[1] != 1) {
                throw new InvalidInputException("The pair \"" + pair + "\" has " + count[0] + " of its samples in "
                        + levels.get(0) + " and " + count[1] + " in " + levels.get(1) + ", but must have one in each.");
            }
        });
    }
}
