package org.ordstat.maldi.describe;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;

/** The figures that several commands share. */
public final class SpectrumCharts {
    private SpectrumCharts() {}

    /** The mean spectrum, with these channels marked. */
    public static Chart mean(Dataset data, double[] mean, String markName, int[] marked) {
        double[] mz = data.spectra().mz();
        int[] order = IntStream.range(0, mz.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> mz[j]))
                .mapToInt(j -> j)
                .toArray();
        Chart chart = Chart.titled("Mean spectrum", data.axisLabel(), "intensity");
        chart = data.peaks()
                ? chart.bars("mean", Vectors.pick(mz, order), Vectors.pick(mean, order))
                : chart.line("mean", Vectors.pick(mz, order), Vectors.pick(mean, order));
        return marked.length == 0
                ? chart
                : chart.highlights(markName, Vectors.pick(mz, marked), Vectors.pick(mean, marked));
    }

    public static Chart mean(Dataset data, double[] mean) {
        return mean(data, mean, "", new int[0]);
    }

    /** One value for each spectrum: as an image, or in the table's order if they have no place. */
    public static Chart bySpectrum(Dataset data, String title, String label, double[] values, List<String> regions) {
        if (data.pixels().isEmpty()) {
            return Chart.titled(title, "spectrum", label).points(label, Chart.counting(values.length), values);
        }
        return data.places().picture(title, label, values, regions);
    }

    public static Chart ionImage(Dataset data, int channel, List<String> regions) {
        return bySpectrum(
                data,
                "Intensity at " + data.channelName(channel),
                "intensity",
                data.spectra().channel(channel),
                regions);
    }
}
