package org.ordstat.maldi.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

class DesignsTest {
    private static final Execution RUN = Execution.defaults();

    private static Labels patients(String classes) {
        return Labels.ofClasses(List.of(classes.split("", -1)).subList(0, classes.length()))
                .withGroups(IntStream.range(0, classes.length())
                        .mapToObj(i -> "P" + i)
                        .toList());
    }

    private static Spectra ofLogs(double... logs) {
        return Spectra.of(
                Arrays.stream(logs).mapToObj(y -> new double[] {Math.pow(2, y)}).toArray(double[][]::new));
    }

    /** One channel has no others to borrow from, so its F is that of the analysis of variance, with the variance taken as known. */
    @Test
    void threeClassesGiveTheRatioOfMeanSquares() {
        Selection selection = Screening.moderatedT().select(ofLogs(1, 3, 4, 6, 7, 9), patients("aabbcc"));

        assertThat(selection.statistics()[0]).isCloseTo(18 / 2.0, within(1e-12));
        assertThat(selection.pValues()[0]).isCloseTo(Math.exp(-9), within(1e-15));
    }

    @Test
    void aCovariateTakesItsPartOutOfTheFoldChange() {
        // y = 1 + class + 4·batch, with the residuals ±¼ in the two large cells.
        Labels labels = patients("aaabbb").withCovariate("batch", List.of("x", "x", "y", "x", "y", "y"));
        GroupMeans units = GroupMeans.of(ofLogs(0.75, 1.25, 5, 2, 5.75, 6.25), labels, RUN);

        assertThat(units.log2FoldChanges()[0]).isCloseTo(1, within(1e-12));
        assertThat(units.geometricMeans(1)[0] / units.geometricMeans(0)[0]).isCloseTo(2, within(1e-12));
        // The variance is ¼ / 3, its factor ¾, and Student's quantile on 3 degrees of freedom 3.182446.
        assertThat(units.foldChangeMargins(1, 0.95)[0]).isCloseTo(3.182446 / 4, within(1e-6));
    }

    @Test
    void aCovariateThatTheClassDeterminesIsRefused() {
        Labels labels = patients("aaabbb").withCovariate("site", List.of("x", "x", "x", "y", "y", "z"));

        assertThatThrownBy(() -> Screening.moderatedT().select(ofLogs(1, 2, 3, 4, 5, 6), labels))
                .hasMessageContaining("site is confounded");
    }

    @Test
    void aPeakThatOneClassLacksHasAnInfiniteFoldChange() {
        GroupMeans units = GroupMeans.of(Spectra.of(new double[][] {{0}, {0}, {8}, {0}}), patients("aabb"), RUN);

        assertThat(units.log2FoldChanges()).containsExactly(Double.POSITIVE_INFINITY);
        assertThat(units.shares(1)).containsExactly(0.5);
        assertThat(units.geometricMeans(0)).containsExactly(0);
    }

    @Test
    void aChannelUsesTheUnitsThatItHas() {
        double[] values = {1, 2, 3, Double.NaN, 5, 6, 9};
        Spectra gapped = Spectra.ofIncomplete(7, new double[] {1}, (row, from, to, into) -> into[0] = values[row]);
        int[] present = {0, 1, 2, 4, 5, 6};
        Screening byRanks = Screening.of(ChannelStatistic.named("auc")).withGroupsAsUnits();
        Spectra complete = Spectra.of(IntStream.of(present)
                .mapToObj(row -> new double[] {values[row]})
                .toArray(double[][]::new));

        assertThat(byRanks.select(gapped, patients("aaaabbb")).pValues()[0]).isCloseTo(2.0 / 20, within(1e-15));
        assertThat(Screening.moderatedT().select(gapped, patients("aaaabbb")).pValues())
                .isEqualTo(Screening.moderatedT()
                        .select(complete, patients("aaabbb"))
                        .pValues());
    }

    @Test
    void aMarkerThatMovesTheIonCountIsDoubtedUntilTheMedianIsTaken() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = IntStream.range(0, 12)
                .mapToObj(row -> IntStream.range(0, 60)
                        .mapToDouble(j -> (j == 0 && row >= 6 ? 40 : 1) * (1 + 0.2 * random.nextDouble()))
                        .toArray())
                .toArray(double[][]::new);
        Function<Normalization.Step, Selection> after = step -> Screening.moderatedT()
                .select(LabelledSpectra.of(
                        MzAxis.stored().prepare(Spectra.of(rows), Normalization.of(step), RUN),
                        patients("aaaaaabbbbbb")));

        assertThat(after.apply(Normalization.Step.TIC).has(CaveatKind.NORMALISATION_SHIFT))
                .isTrue();
        assertThat(after.apply(Normalization.Step.MEDIAN).selected()).containsExactly(0);
    }
}
