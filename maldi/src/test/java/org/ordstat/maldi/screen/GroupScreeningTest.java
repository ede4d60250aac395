package org.ordstat.maldi.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

class GroupScreeningTest {
    private static final double[][] LOGS = {
        {1, 2, 3, 5, 7, 4}, {2, 2.1, 2.05, 2.3, 2.2, 2.4}, {0, 4, 8, 1, 9, 3}, {3, 3.5, 3.2, 3.1, 4.4, 5}
    };

    /** Spectra whose channels have these logarithms. */
    private static Spectra powers(double[]... logs) {
        return Spectra.of(IntStream.range(0, logs[0].length)
                .mapToObj(row -> Arrays.stream(logs)
                        .mapToDouble(channel -> Math.pow(2, channel[row]))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static Labels labels(String classes, String groups) {
        return Labels.of(List.of(classes.split("")), "1").withGroups(List.of(groups.split("")));
    }

    /** Smyth's formulas in SciPy. */
    @Test
    void theModeratedTIsSmyths() {
        assertThat(Screening.moderatedT()
                        .select(powers(LOGS), labels("000111", "abcdef"))
                        .pValues())
                .containsExactly(
                        new double[] {0.021559079653501702, 0.07612995154855282, 0.9185904709463164, 0.15155718127396992
                        },
                        within(1e-8));
        assertThat(Screening.moderatedT()
                        .select(powers(LOGS), labels("000111", "abcabc"))
                        .pValues())
                .containsExactly(
                        new double[] {0.05509221004641944, 0.28002222378190833, 0.9023387957712037, 0.1396499930643793},
                        within(1e-8));
    }

    /** The differences 1, −1, 2, 0, 3 have the ranks 1.5, 1.5, 3, 4, of whose 16 subsets 3 sum to at most 1.5. */
    @Test
    void signedRanksKeepTiesAndDropZeros() {
        Selection selection = Screening.of(ChannelStatistic.named("auc"))
                .withGroupsAsUnits()
                .select(powers(new double[] {1, 5, 2, 7, 0, 2, 4, 4, 7, 3}), labels("0000011111", "abcdeabcde"));

        assertThat(selection.pValues()).containsExactly(6.0 / 16);
        assertThat(selection.statistics()).containsExactly(0.85);
        assertThat(selection.warnings()).singleElement().asString().contains("10 units are too few", "any channel");
    }

    /** Only no flip and all four flips keep the classes apart. */
    @Test
    void otherStatisticsFlipWithinTheGroups() {
        assertThat(Screening.of(ChannelStatistic.named("xi"))
                        .withGroupsAsUnits()
                        .select(powers(new double[] {1, 2, 3, 4, 5, 6, 7, 8}), labels("00001111", "abcdabcd"))
                        .pValues())
                .containsExactly(2.0 / 16);
    }

    @Test
    void aZeroMeanAddsHalfTheLeastPositiveOne() {
        Spectra spectra = Spectra.of(new double[][] {{0}, {1}, {3}, {3}, {7}, {9}, {9}});
        GroupMeans means = GroupMeans.of(spectra, labels("0001101", "abbcdee"), Execution.defaults());

        assertThat(means.log2FoldChanges()[0]).isCloseTo((2 + 3 - Math.log(3) / Math.log(2)) / 2, within(1e-14));
        assertThat(means.classMean(true)).containsExactly(5);
        assertThat(means.warnings()).singleElement().asString().endsWith("left out: e.");
    }

    @Test
    void aClassWithOnePatientIsRefusedByName() {
        assertThatThrownBy(() -> Screening.moderatedT().select(powers(LOGS), labels("000011", "abcdzz")))
                .hasMessageContaining("only in: z.");
    }

    @Test
    void anEmptyChannelIsNoHypothesis() {
        Spectra spectra = Spectra.of(new double[][] {{1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}});

        assertThat(Screening.of(ChannelStatistic.named("auc"))
                        .withoutEmptyChannels()
                        .select(spectra, Labels.of(false, false, true, true))
                        .adjusted())
                .containsExactly(new double[] {1.0 / 3, 1, 1}, within(1e-15));
    }

    @Test
    void groupsAreTheAdvisedUnitsWhereTheyRepeatAndEachClassHasTwo() {
        assertThat(Screening.suitedTo(labels("00001111", "aabbccdd")).comparesGroups())
                .isTrue();
        assertThat(Screening.suitedTo(labels("01010101", "aaaabbbb")).comparesGroups())
                .isTrue();
        assertThat(Screening.suitedTo(labels("00001111", "aabbcccc")).comparesGroups())
                .isFalse();
        assertThat(Screening.suitedTo(labels("0011", "abcd")).comparesGroups()).isFalse();
        assertThat(Screening.suitedTo(Labels.of(List.of("0", "1"), "1")).comparesGroups())
                .isFalse();
    }
}
