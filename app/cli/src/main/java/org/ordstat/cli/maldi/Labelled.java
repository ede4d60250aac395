package org.ordstat.cli.maldi;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.report.Chart;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;

/**
 * What a command with two classes works on.
 *
 * @param data the pixels, or the units
 * @param classes the names of class 0 and class 1
 * @param units null if the pixel is the unit
 * @param ionImages the pictures of some channels
 */
record Labelled(
        Dataset data,
        Labels labels,
        List<String> classes,
        @Nullable GroupMeans units,
        Function<int[], List<Chart>> ionImages) {
    String positive() {
        return classes.get(1);
    }

    /** The same study with the group as the unit. */
    Labelled byGroup(Execution execution, List<Caveat> caveats) {
        GroupMeans means = GroupMeans.of(data.spectra(), labels, execution);
        caveats.addAll(means.caveats());
        return new Labelled(
                new Dataset(means.spectra(), data.names(), Places.of(List.of(), List.of()), Map.of()),
                means.labels(),
                classes,
                means,
                ionImages);
    }
}
