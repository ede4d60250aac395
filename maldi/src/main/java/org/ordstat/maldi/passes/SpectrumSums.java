package org.ordstat.maldi.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ordstat.maldi.design.RegionSizes;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;

/** The sums of the spectra of some units, on one axis. A unit is named by its group and its class. */
final class SpectrumSums {
    /** Each unit's sum, and at the end the number of its spectra and that number times their {@link RegionSizes#variation}. */
    private final Map<List<String>, double[]> sums = new LinkedHashMap<>();

    private double[] mz = new double[0];
    private double[] offsets = new double[0];

    /** The summary of one file: the axis, the peaks' offsets from it and the sums, with two names for each unit. */
    static KeptSummaries.Entry summary(
            Spectra spectra,
            double[] offsets,
            Map<List<String>, List<Integer>> units,
            List<Caveat> caveats,
            Execution execution) {
        List<String> words = new ArrayList<>();
        List<double[]> numbers = new ArrayList<>();
        numbers.add(spectra.mz());
        numbers.add(offsets);
        units.forEach((unit, rows) -> {
            Spectra own = spectra.subset(rows.stream().mapToInt(row -> row).toArray());
            double[] mean = own.mean(execution);
            words.addAll(unit);
            numbers.add(DoubleStream.concat(Arrays.stream(mean), DoubleStream.of(1, RegionSizes.variation(own)))
                    .map(value -> value * rows.size())
                    .toArray());
        });
        return new KeptSummaries.Entry(words, numbers, caveats);
    }

    /** Adds the sums of one file, and returns its caveats. */
    List<Caveat> add(KeptSummaries.Entry summary) {
        mz = summary.numbers().get(0);
        addOffsets(summary.numbers().get(1));
        int units = summary.numbers().size() - 2;
        for (int unit = 0; unit < units; unit++) {
            double[] more = summary.numbers().get(unit + 2);
            double[] sum = sums.computeIfAbsent(
                    List.copyOf(summary.words().subList(2 * unit, 2 * unit + 2)), name -> new double[more.length]);
            Arrays.setAll(sum, j -> sum[j] + more[j]);
        }
        return summary.caveats();
    }

    void addOffsets(double[] more) {
        offsets = Arrays.copyOf(offsets, more.length);
        Arrays.setAll(offsets, j -> offsets[j] + more[j]);
    }

    double[] offsets() {
        return offsets;
    }

    Set<List<String>> units() {
        return sums.keySet();
    }

    /** The number of spectra in each unit. */
    double[] sizes() {
        return sums.values().stream().mapToDouble(sum -> sum[mz.length]).toArray();
    }

    double[] variations() {
        return sums.values().stream()
                .mapToDouble(sum -> sum[mz.length + 1] / sum[mz.length])
                .toArray();
    }

    Spectra means() {
        return Spectra.of(
                sums.values().stream()
                        .map(sum -> Arrays.stream(sum, 0, mz.length)
                                .map(value -> value / sum[mz.length])
                                .toArray())
                        .toArray(double[][]::new),
                mz);
    }
}
