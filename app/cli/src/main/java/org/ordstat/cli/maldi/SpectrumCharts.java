package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.report.Chart;

/** The figures that several commands share. */
final class SpectrumCharts {
    private SpectrumCharts() {}

    /** The mean spectrum, with these channels marked. */
    static Chart mean(Dataset data, double[] mean, String markName, int[] marked) {
        double[] mz = data.spectra().mz();
        int[] order = IntStream.range(0, mz.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> mz[j]))
                .mapToInt(j -> j)
                .toArray();
        Chart chart = Chart.titled("Mean spectrum", data.axisLabel(), "intensity");
        chart = data.peaks()
                ? chart.bars("mean", pick(mz, order), pick(mean, order))
                : chart.line("mean", pick(mz, order), pick(mean, order));
        return marked.length == 0 ? chart : chart.highlights(markName, pick(mz, marked), pick(mean, marked));
    }

    static Chart mean(Dataset data, double[] mean) {
        return mean(data, mean, "", new int[0]);
    }

    /** One value for each spectrum: as an image, or in the table's order if they have no place. */
    static Chart bySpectrum(Dataset data, String title, String label, double[] values, List<String> regions) {
        if (data.pixels().isEmpty()) {
            return Chart.titled(title, "spectrum", label).points(label, counting(values.length), values);
        }
        return data.places().picture(title, label, values, regions);
    }

    static Chart ionImage(Dataset data, int channel, List<String> regions) {
        return bySpectrum(
                data,
                "Intensity at " + data.channelName(channel),
                "intensity",
                data.spectra().channel(channel),
                regions);
    }

    static double[] counting(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
