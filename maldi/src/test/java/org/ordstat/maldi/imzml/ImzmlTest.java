package org.ordstat.maldi.imzml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

class ImzmlTest {
    private static final double[][] ROWS = {{1, 2, 3}, {0, 0, 0}, {4.5, 5, 1e-3}};
    private static final List<Pixel> PIXELS = List.of(new Pixel(1, 1), new Pixel(2, 1), new Pixel(1, 2));

    @TempDir
    Path folder;

    private Path written() {
        Path file = folder.resolve("a.imzML");
        ImzmlWriter.of(Spectra.of(ROWS, new double[] {100.3, 100.35, 101}), PIXELS)
                .write(file);
        return file;
    }

    private static double[][] rows(Spectra spectra) {
        return IntStream.range(0, spectra.count()).mapToObj(spectra::spectrum).toArray(double[][]::new);
    }

    /** Names alone, as careless exporters write them. */
    private static String array(String kind, String terms, Object offset, int length, int bytes) {
        return Stream.concat(Stream.of(kind + " array"), Arrays.stream(terms.split(",", -1)))
                        .map(name -> "<cvParam name='" + name + "'/>")
                        .collect(Collectors.joining("", "<binaryDataArray>", ""))
                + "<cvParam name='external offset' value='" + offset
                + "'/><cvParam name='External Array Length' value='" + length
                + "'/><cvParam name='external encoded length' value='" + bytes + "'/></binaryDataArray>";
    }

    private Path image(List<String> spectra) throws IOException {
        return Files.writeString(
                folder.resolve("b.imzML"),
                spectra.stream()
                        .map(arrays ->
                                "<spectrum><cvParam name='position x' value='1'/><cvParam name='position y' value='1'/>"
                                        + arrays + "</spectrum>")
                        .collect(Collectors.joining("", "<mzML>", "</mzML>")));
    }

    /** Two peak lists, the second unsorted, as zlib-packed 32-bit integers. */
    private Path processed() throws IOException {
        ByteArrayOutputStream binary = new ByteArrayOutputStream();
        binary.write(new byte[16]);
        List<String> arrays = new ArrayList<>();
        for (int[] values : new int[][] {{10, 11, 15}, {1, 2, 4}, {14, 10}, {8, 16}}) {
            ByteBuffer plain = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
            plain.asIntBuffer().put(values);
            int offset = binary.size();
            try (OutputStream out = new DeflaterOutputStream(binary)) {
                out.write(plain.array());
            }
            arrays.add(array(
                    arrays.size() % 2 == 0 ? "m/z" : "intensity",
                    "32-bit integer,zlib compression",
                    offset,
                    values.length,
                    binary.size() - offset));
        }
        Files.write(folder.resolve("b.ibd"), binary.toByteArray());
        return image(List.of(arrays.get(0) + arrays.get(1), arrays.get(2) + arrays.get(3)));
    }

    @Test
    void whatIsWrittenIsReadBack() {
        ImzmlImage image = ImzmlImage.open(written());

        assertThat(rows(image.spectra())).isDeepEqualTo(ROWS);
        assertThat(image.pixels()).isEqualTo(PIXELS);
        assertThat(List.of(image.uuid(), image.checksum())).containsOnly(Integrity.OK);
        assertThat(image.binned(0.1).spectrum(0)).containsExactly(3, 0, 0, 0, 0, 0, 0, 3);
    }

    @Test
    void peakListsAreSummedInBins() throws IOException {
        ImzmlImage image = ImzmlImage.open(processed());

        assertThat(rows(image.binned(2))).isDeepEqualTo(new double[][] {{3, 0, 4}, {16, 0, 8}});
        assertThat(image.binned(2).channel(2)).containsExactly(4, 8);
        assertThat(image.totals()).containsExactly(7, 24);
        assertThatThrownBy(image::spectra).hasMessageContaining("bin width");
    }

    @Test
    void exportersQuirksChangeNothing() throws IOException {
        Path file = written();
        String xml = Files.readString(file);
        List<byte[]> variants = List.of(
                xml.replaceAll(" accession=\"[^\"]*\"", "").getBytes(StandardCharsets.UTF_8),
                xml.replaceAll(" name=\"[^\"]*\"", " name=\"µ\"").getBytes(StandardCharsets.ISO_8859_1),
                xml.replace("value=\"64\"", "value=\"6e+01\"").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF\r\n" + xml).getBytes(StandardCharsets.UTF_8),
                xml.getBytes(StandardCharsets.UTF_16));
        for (byte[] variant : variants) {
            assertThat(rows(ImzmlImage.open(Files.write(file, variant)).spectra()))
                    .isDeepEqualTo(ROWS);
        }
    }

    @Test
    void offsetsThatWrapPastTwoAndFourGigabytesAreFollowed() throws IOException {
        List<String> spectra = new ArrayList<>();
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("b.ibd").toFile(), "rw")) {
            for (int k = 1; k <= 5; k++) {
                long offset = ((long) k << 30) - 4;
                sparse.seek(offset);
                sparse.writeLong(Long.reverseBytes(k));
                spectra.add(array("m/z", "32-bit float", 16, 1, 4)
                        + array("intensity", "64-bit integer", (int) offset, 1, 8));
            }
        }

        assertThat(ImzmlImage.open(image(spectra)).totals()).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void everyChecksumGivenMustMatchAndTheBinaryFileMustBeWhole() throws IOException {
        Path file = written();
        Path binary = ImzmlWriter.binaryFileOf(file);
        Files.writeString(
                file,
                Files.readString(file).replace("</fileContent>", "<cvParam name='ibd MD5' value='00'/></fileContent>"));
        assertThat(ImzmlImage.open(file).checksum()).isEqualTo(Integrity.MISMATCH);

        Files.write(binary, new byte[112]);
        assertThat(ImzmlImage.open(file).warnings()).hasSize(2);
        Files.write(binary, new byte[111]);
        assertThatThrownBy(() -> ImzmlImage.open(file)).hasMessageContaining("a.ibd is too short");
        Files.delete(binary);
        assertThatThrownBy(() -> ImzmlImage.open(file)).hasMessageContaining("a.ibd is missing");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aChecksumCountsWhereverItStandsOnAnyNumberOfThreads(int threads) throws Exception {
        Execution execution = Execution.defaults().withThreads(threads);
        Path file = written();
        String xml = Files.readString(file);
        String md5 = HexFormat.of()
                .formatHex(MessageDigest.getInstance("MD5").digest(Files.readAllBytes(ImzmlWriter.binaryFileOf(file))));
        for (String end : List.of("</fileContent>", "</run>")) {
            Files.writeString(file, xml.replace(end, "<cvParam name='ibd MD5' value='" + md5 + "'/>" + end));
            assertThat(ImzmlImage.open(file, execution).checksum()).isEqualTo(Integrity.OK);
            Files.writeString(file, xml.replace(end, "<cvParam name='ibd MD5' value='00'/>" + end));
            assertThat(ImzmlImage.open(file, execution).checksum()).isEqualTo(Integrity.MISMATCH);
        }
        Files.writeString(file, xml.substring(0, xml.lastIndexOf("</spectrum>")));
        assertThatThrownBy(() -> ImzmlImage.open(file, execution)).hasMessageContaining("the XML is damaged");
    }

    @Test
    void anExternalEntityIsNotResolved() throws IOException {
        Path file = written();
        String xml = Files.readString(file);
        String spectra = xml.substring(xml.indexOf("<spectrum "), xml.indexOf("</spectrumList>"));
        Path outside = Files.writeString(folder.resolve("outside.xml"), spectra);
        Files.writeString(
                file,
                xml.replace(spectra, "&s;")
                        .replace("<mzML", "<!DOCTYPE mzML [<!ENTITY s SYSTEM '" + outside.toUri() + "'>]><mzML"));

        assertThatThrownBy(() -> ImzmlImage.open(file)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aFailedWriteLeavesTheOldImage() throws IOException {
        Path file = written();

        assertThatThrownBy(() -> ImzmlWriter.of(Spectra.of(new double[][] {{1}, {2}, {Double.NaN}}), PIXELS)
                        .write(file))
                .hasMessageContaining("NaN");
        assertThat(rows(ImzmlImage.open(file).spectra())).isDeepEqualTo(ROWS);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(9);
        int refused = 0;
        for (Path file : List.of(written(), processed())) {
            for (int trial = 0; trial < 600; trial++) {
                Path victim = trial % 4 == 0 ? ImzmlWriter.binaryFileOf(file) : file;
                byte[] sound = Files.readAllBytes(victim);
                Files.write(victim, damaged(sound, trial % 4 == 1, random));
                try {
                    ImzmlImage image = ImzmlImage.open(file);
                    assertThat(Arrays.stream(image.binned(50).totals(Execution.defaults())))
                            .doesNotContain(Double.NaN);
                } catch (InvalidInputException clear) {
                    refused++;
                }
                Files.write(victim, sound);
            }
        }
        assertThat(refused).isBetween(500, 1199);
    }

    private static byte[] damaged(byte[] sound, boolean inANumber, SplittableRandom random) {
        int place = random.nextInt(sound.length);
        if (inANumber) {
            List<String> numbers = List.of(
                    "-1", "0", "2147483647", "16000000", "1e999999999", "9e14", "-9e14", "0e30", "NaN", "", "1.5");
            String text = new String(sound, StandardCharsets.ISO_8859_1);
            String rest = text.substring(place)
                    .replaceFirst("(value=.)\\d+", "$1" + numbers.get(random.nextInt(numbers.size())));
            return (text.substring(0, place) + rest).getBytes(StandardCharsets.ISO_8859_1);
        }
        byte[] damaged = sound.clone();
        damaged[place] = (byte) random.nextInt();
        return random.nextInt(5) == 0 ? Arrays.copyOf(damaged, place) : damaged;
    }
}
