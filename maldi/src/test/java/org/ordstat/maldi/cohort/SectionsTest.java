package org.ordstat.maldi.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.maldi.imzml.Cohort;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

/** Masks, drifts and small regions, on images that the test writes. */
class SectionsTest {
    private static final Mask MASK = Mask.of(List.of("tumour=#ff0000", "stroma=#008000"));

    @TempDir
    Path folder;

    /** 10 × 10 pixels with five peaks, and a sixth in the first three pixels. */
    private Path section(String name, double ppm, double height) {
        double[] mz = IntStream.range(0, 6)
                .mapToDouble(j -> (600 + 50 * j) * (1 + ppm * 1e-6))
                .toArray();
        double[][] rows = IntStream.range(0, 100)
                .mapToObj(row -> new double[] {height, 2, 3, 4, 5, row < 3 ? 9 : 0})
                .toArray(double[][]::new);
        Path file = folder.resolve(name + ".imzML");
        ImzmlWriter.of(
                        Spectra.of(rows, mz),
                        IntStream.range(0, 100)
                                .mapToObj(i -> new Pixel(i % 10 + 1, i / 10 + 1))
                                .toList())
                .write(file);
        return file;
    }

    private Path picture(int width, int height) throws IOException {
        BufferedImage dots = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int dot = 0; dot < width * height; dot++) {
            int x = dot % width;
            int y = dot / width;
            // At three dots a pixel: two thirds of the third pixel are red, and the last line is transparent.
            dots.setRGB(x, y, y >= 27 ? 0x00008000 : x < 8 && y < 3 ? 0xFFFF0000 : 0xFF008000);
        }
        ImageIO.write(dots, "png", folder.resolve("mask.png").toFile());
        return folder.resolve("mask.png");
    }

    @Test
    void aMaskLabelsByMajorityAndItsSmallRegionKeepsItsPeak() throws IOException {
        Path file = section("a", 0, 1);

        LabelledSpectra study = LabelledSpectra.of(
                ImzmlImage.open(file),
                MASK.read(picture(30, 30), file),
                MzAxis.aligned(10, 0.05),
                Normalization.of(),
                Execution.defaults());

        assertThat(study.labels().count()).isEqualTo(90);
        assertThat(study.labels().positives()).isEqualTo(3);
        assertThat(study.spectra().mz()).hasSize(6);
    }

    @Test
    void aWrongMaskIsRefusedByItsCause() throws IOException {
        Path file = section("a", 0, 1);

        assertThatThrownBy(() -> MASK.read(picture(30, 20), file))
                .hasMessageContaining("30 × 20 dots, but the image has 10 × 10");
        assertThatThrownBy(() -> Mask.of(List.of("a=#0000ff")).read(picture(10, 10), file))
                .hasMessageContaining("#008000, #ff0000");
        assertThatThrownBy(() -> MASK.read(file, file)).hasMessageContaining("is no PNG");
    }

    private Cohort cohort(double... ppm) {
        return Cohort.of(IntStream.range(0, ppm.length)
                .mapToObj(i -> Section.of(section("s" + i, ppm[i], i + 1), i % 2 == 0 ? "a" : "b", "P" + i))
                .toList());
    }

    @Test
    void aDriftIsDoubtedOrTakenOutUpToItsLimit() {
        Cohort cohort = cohort(0, 15, 0, 15, 0);
        MzAxis axis = MzAxis.aligned(10, 0.05);

        CohortSpectra shifted = cohort.withAxis(axis.withRecalibration(30)).units();

        assertThat(cohort.withAxis(axis).units().has(CaveatKind.MASS_DRIFT)).isTrue();
        assertThat(cohort.withAxis(axis.withRecalibration(2)).units().has(CaveatKind.MASS_DRIFT))
                .isTrue();
        assertThat(shifted.caveats()).isEmpty();
        assertThat(shifted.shifts()).containsExactly(new double[] {0, -15, 0, -15, 0}, within(1e-6));
        assertThat(shifted.spectra().mz()).containsExactly(new double[] {600, 650, 700, 750, 800}, within(1e-9));
        assertThat(shifted.spectra().channel(0)).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void filesThatSwapTheirNamesAreReadAgain() throws IOException {
        Cohort cohort = cohort(0, 0, 0, 0);
        List<Path> files = Stream.of("s0.imzML", "s0.ibd", "s1.imzML", "s1.ibd")
                .map(folder::resolve)
                .toList();
        for (Path file : files) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        cohort.units(folder.resolve("work"));
        for (int i = 0; i < 2; i++) {
            Files.move(files.get(i), folder.resolve("spare"));
            Files.move(files.get(i + 2), files.get(i));
            Files.move(folder.resolve("spare"), files.get(i + 2));
        }

        assertThat(cohort.units(folder.resolve("work")).spectra().channel(0)).containsExactly(2, 1, 3, 4);
    }

    @Test
    void aFlatProfileIsFlatInBinsThatBeatWithItsSampling() {
        double[] mz = IntStream.range(0, 600).mapToDouble(i -> 600 + 0.01 * i).toArray();
        double[] curve = IntStream.range(0, 600)
                .mapToDouble(i -> 100 + i * 7 % 3 + 500 * Math.exp(-Math.pow(i - 300, 2) / 50))
                .toArray();
        Path file = folder.resolve("profile.imzML");
        ImzmlWriter.of(Spectra.of(new double[][] {curve}, mz), List.of(new Pixel(1, 1)))
                .write(file);

        Spectra peaks = MzAxis.bins(0.012)
                .withPeaks(5)
                .apply(ImzmlImage.open(file), new int[] {0}, Normalization.of(), Execution.defaults());

        assertThat(peaks.mz()).containsExactly(new double[] {603}, within(0.005));
    }
}
