package org.ordstat.maldi.imzml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.maldi.spectra.Spectra;

/** What an image says of its measurement, and what exporters get wrong in it. */
class AcquisitionTest {
    private static final double[][] ROWS = {{1, 2}, {3, 4}, {5, 6}};
    private static final List<Pixel> PIXELS = List.of(new Pixel(1, 1), new Pixel(2, 1), new Pixel(1, 1));

    @TempDir
    Path folder;

    /** A stack of two slices, with each regular expression replaced once by the text after it. */
    private Path image(String... edits) throws IOException {
        Path file = folder.resolve("a.imzML");
        ImzmlWriter.of(Spectra.of(ROWS, new double[] {100, 101}), PIXELS)
                .withSlices(List.of(1, 1, 2))
                .write(file);
        String xml = Files.readString(file);
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(xml).containsPattern(edits[i]);
            xml = xml.replaceFirst(edits[i], edits[i + 1]);
        }
        return Files.writeString(file, xml);
    }

    private void overwrite(int offset, ByteBuffer bytes) throws IOException {
        try (FileChannel binary = FileChannel.open(folder.resolve("a.ibd"), StandardOpenOption.WRITE)) {
            binary.write(bytes.flip(), offset);
        }
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Test
    void theEncodedLengthSettlesATypeOrNothingDoes() throws IOException {
        for (ImzmlImage image : List.of(
                ImzmlImage.open(image("MS:1000523", "MS:1000521")),
                ImzmlImage.open(image("64-bit float", "32-bit float")))) {
            assertThat(image.spectra().mz()).containsExactly(100, 101);
            assertThat(image.warnings()).singleElement().asString().contains("says 64-bit float");
        }
        assertThatThrownBy(() -> ImzmlImage.open(image("64-bit float", "64-bit integer")))
                .hasMessageContaining("does not settle");
    }

    @Test
    void aUsersNoteDoesNotDecideTheCompression() throws IOException {
        Path file = image(
                "id=\"intensityArray\">",
                "$0<userParam name='zlib compression'/><userParam name='compression level'/>");

        assertThat(ImzmlImage.open(file).totals()).containsExactly(3, 7, 11);
    }

    @Test
    void aDerivedImageKeepsWhatItsSourceSaid() throws IOException {
        ImzmlImage source = ImzmlImage.open(image(
                "<fileContent>", "$0<cvParam accession='MS:1000127'/><cvParam accession='MS:1000129'/>",
                "index=\"1\"[^>]*>", "$0<cvParam accession='MS:1000130'/>",
                "IMS:1000413", "IMS:1000410",
                "</scanSettings>", "<cvParam accession='IMS:1000046' value='50' unitAccession='UO:0000017'/>$0"));
        ImzmlImage negative = source.withPolarity(Polarity.NEGATIVE);
        Path copy = folder.resolve("b.imzML");
        ImzmlWriter.derived(negative.spectra(), negative, new int[] {0, 1}).write(copy);
        ImzmlImage written = ImzmlImage.open(copy);

        assertThat(source.polarity()).isEqualTo(Polarity.BOTH);
        assertThat(source.warnings()).singleElement().asString().contains("both polarities");
        assertThat(written.totals()).containsExactly(3, 11);
        assertThat(written.slices()).containsExactly(1, 2);
        assertThat(written.polarity()).isEqualTo(Polarity.NEGATIVE);
        assertThat(written.representation()).isEqualTo(Representation.CENTROID);
        assertThat(copy)
                .content()
                .contains(
                        "MS:1000031",
                        "meandering",
                        "top down",
                        "value=\"50\" unitCvRef=\"UO\" unitAccession=\"UO:0000017\"")
                .doesNotContain("flyback");
    }

    @Test
    void aStackIsJoinedOnZ() {
        List<Integer> slices = List.of(1, 1, 2);

        assertThat(PixelJoin.of(PIXELS, slices, List.of(new Pixel(1, 1), new Pixel(1, 1)), List.of(2, 1))
                        .rows())
                .containsExactly(1, 0);
        assertThatThrownBy(() -> PixelJoin.of(PIXELS, slices, List.of(new Pixel(1, 1)), List.of()))
                .hasMessageContaining("column z");
    }

    @Test
    void aSpectrumWithANaNIsLeftOut() throws IOException {
        Path file = image();
        overwrite(56, buffer().putDouble(Double.NaN));
        ImzmlImage image = ImzmlImage.open(file);

        assertThat(image.totals()).containsExactly(3, 11);
        assertThat(image.warnings()).last().asString().contains("NaN", "pixel 2, 1");
    }

    @Test
    void singlePrecisionOnAnEdgeFallsWhereItsDecimalSays() throws IOException {
        Path file = image("MS:1000523\" name=\"64", "MS:1000521\" name=\"32");
        for (int tenths = 1001; tenths < 1040; tenths++) {
            float edge = Float.parseFloat(tenths + "e-1");
            overwrite(16, buffer().putFloat(Math.nextDown(edge)).putFloat(edge));
            Spectra binned = ImzmlImage.open(file).binned(0.1);

            assertThat(binned.spectrum(0)).containsExactly(1, 2);
            assertThat(Math.floor(binned.mz()[1] * 10)).isEqualTo(tenths);
        }
    }
}
