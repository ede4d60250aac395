package org.ordstat.integration.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.numerics.Vectors;

/** Real arrays of one group in a made-up design. The batch and the age go with the group, and move every probe. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PlantedArrays(
        double[][] rows,
        double[][] withoutCovariates,
        List<String> samples,
        List<String> groups,
        List<String> batches,
        double[] ages) {
    private static final int PROBES = 2000;
    private static final List<double[]> ARRAYS = NegativeControlsTest.leukaemiaArrays();

    /** The first {@code planted} probes are higher in the first group by so many of their standard deviations. */
    static PlantedArrays of(Data data, int[] sizes, int planted, double effect) {
        int[] groupOf = IntStream.range(0, sizes.length)
                .flatMap(group -> IntStream.range(0, sizes[group]).map(member -> group))
                .toArray();
        int n = groupOf.length;
        List<double[]> arrays = NegativeControlsTest.shuffled(ARRAYS, data).subList(0, n);
        // A quarter of each group is in the other batch.
        int[] late = IntStream.range(0, n)
                .map(j -> (groupOf[j] == 0) == (j % 4 > 0) ? 1 : 0)
                .toArray();
        double[] ages = IntStream.range(0, n)
                .mapToDouble(j -> (groupOf[j] == 0 ? 0.8 : 0) + data.random.nextGaussian())
                .toArray();
        int step = ARRAYS.get(0).length / PROBES;
        double[][] plain = new double[PROBES][];

        double[][] rows = new double[PROBES][];
        for (int i = 0; i < PROBES; i++) {
            int probe = i * step;
            double spread = Math.sqrt(Vectors.variance(
                    ARRAYS.stream().mapToDouble(array -> array[probe]).toArray()));
            double shift = i < planted ? effect * spread : 0;
            double[] own = IntStream.range(0, n)
                    .mapToDouble(j -> arrays.get(j)[probe] + (groupOf[j] == 0 ? shift : 0))
                    .toArray();
            double[] slopes = data.normal(2);
            plain[i] = own;

            rows[i] = IntStream.range(0, n)
                    .mapToDouble(j -> own[j] + spread * (slopes[0] * late[j] + 0.5 * slopes[1] * ages[j]))
                    .toArray();
        }
        return new PlantedArrays(
                rows,
                plain,
                IntStream.range(0, n).mapToObj(j -> "s" + j).toList(),
                IntStream.of(groupOf).mapToObj(group -> "g" + group).toList(),
                IntStream.of(late).mapToObj(batch -> "b" + batch).toList(),
                ages);
    }

    SampleGroups plain() {
        return SampleGroups.of(samples, groups);
    }

    SampleGroups byBatch() {
        return plain().withFactor("batch", batches);
    }

    SampleGroups byBatchAndAge() {
        return byBatch().withCovariate("age", ages);
    }

    static ScreenedFeatures screen(double[][] rows, SampleGroups design, Data data) {
        return MatrixScreen.defaults()
                .withPermutations(100)
                .withExecution(data.execution())
                .screen(rows, design);
    }
}
