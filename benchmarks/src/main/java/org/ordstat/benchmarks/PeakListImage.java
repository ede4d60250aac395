package org.ordstat.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.ImzmlWriter;

/** Writes a processed imzML file, in which each spectrum has its own m/z values. */
final class PeakListImage {
    private static final int PEAKS = 500;
    private static final int UUID_BYTES = 16;

    private PeakListImage() {}

    /** Lists of 500 peaks, each off by up to 3 ppm and lost in 5% of the lists. */
    static Path write(Path file, int lists) {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer xml = Files.newBufferedWriter(file);
                OutputStream binary = new BufferedOutputStream(Files.newOutputStream(ImzmlWriter.binaryFileOf(file)))) {
            binary.write(new byte[UUID_BYTES]);
            long offset = UUID_BYTES;
            xml.write("<mzML>\n");
            for (int row = 0; row < lists; row++) {
                double[] mz = IntStream.rangeClosed(1, PEAKS)
                        .filter(peak -> random.nextDouble() > 0.05)
                        .mapToDouble(peak -> (600 + 0.6 * peak) * (1 + random.nextDouble(-3e-6, 3e-6)))
                        .toArray();
                double[] intensities =
                        Arrays.stream(mz).map(peak -> random.nextExponential()).toArray();
                xml.write(String.format(Locale.ROOT, """
                        <spectrum><cvParam name="position x" value="%d"/><cvParam name="position y" value="%d"/>
                        """, row % 100 + 1, row / 100 + 1));
                offset += array("m/z", mz, offset, xml, binary);
                offset += array("intensity", intensities, offset, xml, binary);
                xml.write("</spectrum>\n");
            }
            xml.write("</mzML>\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }

    private static int array(String kind, double[] values, long offset, Writer xml, OutputStream binary)
            throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        binary.write(bytes.array());
        xml.write(String.format(Locale.ROOT, """
                <binaryDataArray><cvParam name="%s array"/><cvParam name="64-bit float"/><cvParam name="no compression"/>
                <cvParam name="external offset" value="%d"/><cvParam name="external array length" value="%d"/>
                <cvParam name="external encoded length" value="%d"/></binaryDataArray>
                """, kind, offset, values.length, bytes.capacity()));
        return bytes.capacity();
    }
}
