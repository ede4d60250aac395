package org.ordstat.maldi.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.NumberType;
import org.ordstat.maldi.storage.StoredArray;

class SurveyTest {
    /** Every peak has the intensity 1. */
    private static PeakLists lists(double[]... spectra) {
        List<StoredArray> arrays = new ArrayList<>();
        for (double[] mz : spectra) {
            arrays.add(stored(mz));
            arrays.add(stored(Arrays.stream(mz).map(value -> 1).toArray()));
        }
        return new PeakLists("lists", arrays, Representation.CENTROID);
    }

    private static StoredArray stored(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return new StoredArray(bytes, 0, values.length, NumberType.FLOAT_64);
    }

    @Test
    void driftingPeaksShareAChannelAndRareOnesHaveNone() {
        PeakLists one = lists(new double[] {999.998, 1000.02}, new double[] {1000.02, 700, 1000}, new double[] {800});
        PeakLists other = lists(new double[] {800, 1000.003}, new double[] {1000.007});
        Survey survey = Survey.ofPeaks(one, new int[] {0, 1, 2}, 1e-5, 0.05)
                .and(Survey.of(
                        Survey.ofPeaks(other, new int[] {0, 1}, 1e-5, 0.05).entry()));

        assertThat(survey.channels().of(one).mz()).containsExactly(new double[] {1000.002, 1000.02}, within(1e-9));
        assertThat(survey.channels().of(one).channel(0)).containsExactly(1, 1, 0);
        assertThat(survey.channels().of(one).spectrum(1)).containsExactly(1, 1);
        assertThat(survey.channels().of(other).spectrum(1)).containsExactly(1, 0);
    }

    @Test
    void centredBinsHoldWhatLiesAroundAMultiple() {
        PeakLists lists = lists(new double[] {19.1, 20.9, 21.1});
        Spectra spectra = Survey.ofBins(lists, 2, true, false).channels().of(lists);

        assertThat(spectra.mz()).containsExactly(20, 22);
        assertThat(spectra.spectrum(0)).containsExactly(2, 1);
    }

    @Test
    void aProfilePeakIsSummedAcrossItsWidth() {
        double[] profile = new double[400];
        System.arraycopy(new double[] {1, 4, 9, 4, 1}, 0, profile, 197, 5);
        Spectra spectra = Spectra.of(new double[][] {profile});
        Spectra peaks = ProfilePeaks.of(spectra.mz(), profile, 5).of(spectra);

        assertThat(peaks.mz()).containsExactly(200);
        assertThat(peaks.spectrum(0)).containsExactly(19);
    }
}
