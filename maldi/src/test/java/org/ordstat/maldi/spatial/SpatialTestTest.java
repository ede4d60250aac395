package org.ordstat.maldi.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.design.Reach;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

class SpatialTestTest {
    private static final Screening AUC = Screening.of(ChannelStatistic.named("auc"));

    private static Labels disc(int side, int spacing) {
        List<Pixel> pixels = IntStream.range(0, side * side)
                .mapToObj(i -> new Pixel(i % side * spacing - 7, i / side * spacing))
                .toList();
        return Labels.ofClasses(IntStream.range(0, side * side)
                        .mapToObj(i ->
                                Math.hypot(i % side - side / 2.0, Math.floorDiv(i, side) - side / 2.0) < side / 3.0
                                        ? "b"
                                        : "a")
                        .toList())
                .withPixels(pixels);
    }

    /** Sums of white noise over squares of this side, on 30 × 30 pixels. */
    private static Spectra noise(int window) {
        double[][] white = Stream.generate(new SplittableRandom(1)::split)
                .limit(40)
                .map(random -> random.doubles(1600).toArray())
                .toArray(double[][]::new);
        return Spectra.of(IntStream.range(0, 900)
                .mapToObj(i -> Arrays.stream(white)
                        .mapToDouble(own -> IntStream.range(0, window * window)
                                .mapToDouble(k -> own[(i / 30 + k / window) * 40 + i % 30 + k % window])
                                .sum())
                        .toArray())
                .toArray(double[][]::new));
    }

    @Test
    void theCellsCovarianceIsTheMeanOverTheirPairsOfPixels() {
        Labels labels = disc(24, 1);
        Cells cells = new Cells(labels);
        double[][] sums = new double[cells.count][cells.count];
        for (int p = 0; p < 576; p++) {
            for (int q = 0; q < 576; q++) {
                sums[cells.cellOf[p]][cells.cellOf[q]] += Math.exp(-Math.pow(p % 24 - q % 24, 2) / 8
                        - Math.pow(Math.floorDiv(p, 24) - Math.floorDiv(q, 24), 2) / 18);
            }
        }

        double[][] covariance = cells.covariances(new Cells.Lengths(2, 3)).get(0);

        for (int i = 0; i < cells.count; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(covariance[i][j]).isCloseTo(sums[i][j] / cells.sizes[i] / cells.sizes[j], within(1e-14));
            }
        }
    }

    @Test
    void smoothNoiseIsAllowedForOrDoubted() {
        Selection spatial = AUC.select(noise(5), disc(30, 1));
        Selection plain = AUC.withDependence(PixelDependence.NONE).select(noise(5), disc(30, 1));

        assertThat(spatial.dependence()).isEqualTo(PixelDependence.SPATIAL);
        assertThat(spatial.selected()).isEmpty();
        assertThat(plain.selected()).isNotEmpty();
        assertThat(plain.has(CaveatKind.DEPENDENT_PIXELS)).isTrue();
        assertThat(AUC.withPValues(PValueMethod.ASYMPTOTIC)
                        .select(noise(5), disc(30, 1))
                        .has(CaveatKind.DEPENDENT_PIXELS))
                .isTrue();
        assertThatThrownBy(() -> Screening.of(ChannelStatistic.named("xi"))
                        .withDependence(PixelDependence.SPATIAL)
                        .select(noise(5), disc(30, 1)))
                .hasMessageContaining("that of the AUC");
    }

    @Test
    void aRiseTowardsTheEdgeMakesNoMarkerAndHidesNone() {
        Random random = new Random(1);
        Labels labels = disc(30, 1);
        Spectra bowed = Spectra.of(IntStream.range(0, 900)
                .mapToObj(i -> IntStream.range(0, 100)
                        .mapToDouble(channel -> random.nextGaussian()
                                + (channel % 2 - 0.5)
                                        * Math.pow(Math.hypot(i % 30 - 15, Math.floorDiv(i, 30) - 15) / 15, 2)
                                + (channel == 0 ? labels.classOf(i) : 0))
                        .toArray())
                .toArray(double[][]::new));

        assertThat(AUC.withDependence(PixelDependence.NONE)
                        .select(bowed, labels)
                        .selected())
                .hasSizeGreaterThan(50);
        assertThat(AUC.select(bowed, labels).selected()).containsExactly(0);
    }

    @Test
    void whiteNoiseIsLeftAlone() {
        Selection selection = AUC.select(noise(1), disc(30, 1));

        assertThat(selection.dependence()).isEqualTo(PixelDependence.NONE);
        assertThat(selection.caveats()).isEmpty();
    }

    @Test
    void neitherTheUnitOfLengthNorTheThreadsMatter() {
        assertThat(AUC.withExecution(Execution.defaults().withThreads(1))
                        .select(noise(5), disc(30, 50))
                        .pValues())
                .isEqualTo(AUC.withExecution(Execution.defaults().withThreads(3))
                        .select(noise(5), disc(30, 1))
                        .pValues());
    }

    @Test
    void blocksKeepTheirGap() {
        Labels labels = disc(30, 1);
        Folds folds = Folds.ofBlocks(labels, 5, new Reach(2, 1));
        for (int fold = 0; fold < 5; fold++) {
            int[] tested = folds.inside(fold);
            int[] expected = IntStream.range(0, 900)
                    .filter(p -> IntStream.of(tested)
                            .allMatch(q -> Math.abs(p % 30 - q % 30) > 2 || Math.abs(p / 30 - q / 30) > 1))
                    .toArray();

            assertThat(folds.outside(fold)).isEqualTo(expected);
            assertThat(labels.subset(tested).positives()).isCloseTo(labels.positives() / 5, within(1));
        }
    }
}
