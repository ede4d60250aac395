package org.ordstat.multitest.screen;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.design.Confounding;
import org.ordstat.multitest.design.Covariate;
import org.ordstat.multitest.design.Design;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/**
 * What a screen tests in the samples: two groups, several at once, or the slope in a number, with any pairs and covariates. Of two groups, a difference
 * is the first minus the second. A sample that lacks a value is left out, with a note. Immutable.
 */
public final class SampleGroups {
    private static final Pattern NAMES_SAMPLES = Pattern.compile("(?i).*(sample|array|patient|subject|name|id$).*");

    private final List<String> samples;
    private final Covariate tested;
    /** Empty unless stated, as are the next two. */
    private final List<String> levels;

    private final List<String> pairs;
    private final List<Covariate> covariates;
    private final @Nullable TableView table;

    private SampleGroups(
            List<String> samples,
            Covariate tested,
            List<String> levels,
            List<String> pairs,
            List<Covariate> covariates,
            @Nullable TableView table) {
        this.samples = samples;
        this.tested = tested;
        this.levels = levels;
        this.pairs = pairs;
        this.covariates = covariates;
        this.table = table;
    }

    private static SampleGroups of(List<String> samples, Covariate tested, @Nullable TableView table) {
        Checks.count(
                "The number of the samples' " + (tested.isNumeric() ? "values" : "groups"),
                tested.size(),
                samples.size(),
                samples.size());
        Set<String> seen = new HashSet<>();
        for (String sample : samples) {
            if (!seen.add(sample)) {
                throw new InvalidInputException("The sample \"" + sample + "\" is listed twice.");
            }
        }
        return new SampleGroups(List.copyOf(samples), tested, List.of(), List.of(), List.of(), table);
    }

    /** The name of each sample, and that of its group, which is empty if it has none. Three groups or more are tested at once, by F. */
    public static SampleGroups of(List<String> samples, List<String> groups) {
        return of(samples, Covariate.ofLevels("the group", groups), null);
    }

    /** From a table that names the samples in its first column, or in its second if the groups come first. A doubt names any other column that goes with the groups. */
    public static SampleGroups of(TableView table, String groupColumn) {
        return of(
                namesIn(table, groupColumn),
                Covariate.ofLevels(table.column(groupColumn).name(), table.texts(groupColumn)),
                table);
    }

    /** Tests the slope in a number, such as a dose. NaN stands for a missing one. */
    public static SampleGroups ofVariable(List<String> samples, double[] values) {
        return of(samples, Covariate.ofNumbers("the variable", values), null);
    }

    /** The same from a table of the samples. */
    public static SampleGroups ofVariable(TableView table, String column) {
        return of(
                namesIn(table, column), Covariate.ofNumbers(table.column(column).name(), table.numbers(column)), table);
    }

    private static List<String> namesIn(TableView table, String testedColumn) {
        List<String> columns = table.columnNames();
        String first = Inputs.nameColumn(
                table,
                column -> (column.hasWords()
                                || NAMES_SAMPLES.matcher(column.name()).matches())
                        && Set.copyOf(table.texts(column.name())).size() == table.rowCount());
        String names =
                columns.size() > 1 && table.texts(first).equals(table.texts(testedColumn)) ? columns.get(1) : first;
        List<String> samples = table.texts(names);
        if (samples.contains("")) {
            throw table.refusal(samples.indexOf(""), names, "the sample has no name.");
        }
        return samples;
    }

    /** The two groups to compare; others are left out. By default all are compared, in the order of the alphabet. */
    public SampleGroups withLevels(String first, String second) {
        List<String> two = Stream.of(first, second)
                .map(level -> Normalizer.normalize(level, Normalizer.Form.NFC))
                .map(composed -> allLevels().stream()
                        .filter(level ->
                                Normalizer.normalize(level, Normalizer.Form.NFC).equals(composed))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException("No sample is in the group \"" + composed + "\". "
                                + (tested.isNumeric()
                                        ? "A slope has no groups."
                                        : "The groups are: " + Wording.names(allLevels()) + "."))))
                .toList();
        if (two.get(0).equals(two.get(1))) {
            throw new InvalidInputException("The group \"" + first + "\" is compared with itself.");
        }
        return new SampleGroups(samples, tested, two, pairs, covariates, table);
    }

    /** The name of each sample's pair, such as its donor. Samples are relabelled only within their pair. */
    public SampleGroups withPairs(List<String> pairs) {
        Checks.count("The number of the samples' pairs", pairs.size(), samples.size(), samples.size());
        return new SampleGroups(samples, tested, levels, List.copyOf(pairs), covariates, table);
    }

    /** Allows for a number, such as the age, with NaN where it is missing. */
    public SampleGroups withCovariate(String name, double[] values) {
        return with(Covariate.ofNumbers(Objects.requireNonNull(name, "name"), values));
    }

    /** Allows for a factor, such as the batch, with an empty level where it is missing. */
    public SampleGroups withFactor(String name, List<String> levels) {
        return with(Covariate.ofLevels(Objects.requireNonNull(name, "name"), levels));
    }

    /** Allows for these columns of the table that the samples are from. One of numbers is a number, and any other a factor. */
    public SampleGroups withCovariates(String... columns) {
        SampleGroups all = this;
        for (String column : columns) {
            if (table == null) {
                throw new InvalidInputException(
                        "These samples are from no table, so they have no column \"" + column + "\".");
            }
            all = all.with(Covariate.of(table.column(column), table));
        }
        return all;
    }

    private SampleGroups with(Covariate covariate) {
        Checks.count("The number of values of " + covariate.name(), covariate.size(), samples.size(), samples.size());
        return new SampleGroups(samples, tested, levels, pairs, Lists.joined(covariates, List.of(covariate)), table);
    }

    private List<String> allLevels() {
        return tested.isNumeric() ? List.of() : tested.levelsOf(Indices.below(samples.size()));
    }

    /** All their names, in the order given. */
    public List<String> samples() {
        return samples;
    }

    Design design() {
        List<String> compared = levels.isEmpty() ? allLevels() : levels;
        if (!tested.isNumeric() && compared.size() < 2) {
            throw new InvalidInputException(
                    compared.isEmpty()
                            ? "No sample has a group."
                            : "A screen compares two groups or more, but the samples are in 1: " + compared.get(0)
                                    + ".");
        }
        if (compared.size() > 2 && 2 * compared.size() > samples.size() + 1) {
            throw Sentence.refusal(
                    "The {} samples are in {} groups, so most stand alone: {}. For the slope in a number take {variable}, or pick two with {levels}.",
                    samples.size(),
                    compared.size(),
                    Wording.names(compared));
        }
        return Design.of(samples, tested, compared, covariates, pairs);
    }

    List<Caveat> caveats(Design design) {
        List<Caveat> caveats = new ArrayList<>(table == null ? List.of() : Inputs.caveats(table));
        for (Covariate each : Lists.joined(List.of(tested), covariates)) {
            List<String> without = IntStream.range(0, samples.size())
                    .filter(place -> !each.has(place)
                            && (each.equals(tested) || Design.isWanted(tested, design.levels(), place)))
                    .mapToObj(samples::get)
                    .toList();
            if (!without.isEmpty()) {
                caveats.add(Caveat.note(
                        CaveatKind.MISSING_VALUES,
                        "Left out the samples that have no "
                                + (each.equals(tested) && !tested.isNumeric() ? "group" : each.name()) + ": "
                                + Wording.names(without) + "."));
            }
        }
        TableView sheet = table;
        if (sheet != null) {
            Confounding.ofColumns(
                            design,
                            sheet.columns().stream()
                                    .filter(column ->
                                            !sheet.texts(column.name()).equals(samples)
                                                    && !column.isLeftOutOfHeader()
                                                    && (!column.isNumeric()
                                                            || (!column.hasWords()
                                                                    && Arrays.stream(column.numbers())
                                                                            .noneMatch(Double::isInfinite))))
                                    .map(column -> Covariate.of(column, sheet))
                                    .toList())
                    .ifPresent(caveats::add);
        }
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("samples", samples.size())
                .with("groups", Wording.names(levels.isEmpty() ? allLevels() : levels))
                .with("paired", !pairs.isEmpty())
                .with("covariates", covariates.size())
                .toString();
    }
}
