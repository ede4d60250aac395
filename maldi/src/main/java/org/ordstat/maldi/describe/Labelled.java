package org.ordstat.maldi.describe;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;

/**
 * What a command with classes works on.
 *
 * @param study the pixels, or the units
 * @param data the same, for tables and figures
 * @param ionImages the pictures of some channels
 * @param input adds to a report what was made of the files
 */
public record Labelled(
        LabelledSpectra study, Dataset data, Function<int[], List<Chart>> ionImages, UnaryOperator<Report> input) {
    public Labels labels() {
        return study.labels();
    }

    public List<String> classes() {
        return labels().classes();
    }

    /** The class of each spectrum. */
    public List<String> truth() {
        return Lists.of(labels().count(), row -> classes().get(labels().classOf(row)));
    }

    public String positive() {
        return classes().get(1);
    }

    public Report addTo(Report report) {
        return input.apply(report).caveats(study.caveats());
    }

    /** The same study with the group as the unit. */
    public Labelled byGroup(Execution execution) {
        LabelledSpectra units = study.byGroup(execution);
        return new Labelled(
                units,
                new Dataset(units.spectra(), data.names(), Places.none(), Map.of(), data.peaks()),
                ionImages,
                input);
    }
}
