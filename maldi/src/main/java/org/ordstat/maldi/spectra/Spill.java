package org.ordstat.maldi.spectra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Keeps spectra whose every channel depends on the whole spectrum, so that reading a few channels stays cheap. */
final class Spill {
    private static final int MOST_ON_HEAP = 1 << 21;
    private static final int WINDOW_VALUES = 1 << 27;

    private Spill() {}

    /** The spectra after a change in place: on the heap if they are small, and else in a temporary file. */
    static Spectra of(Spectra spectra, Consumer<double[]> change, Execution execution) {
        IntFunction<double[]> changed = row -> {
            double[] spectrum = spectra.spectrum(row);
            change.accept(spectrum);
            return spectrum;
        };
        if ((long) spectra.count() * spectra.channels() <= MOST_ON_HEAP) {
            return Spectra.of(
                    Chunks.on(execution)
                            .map("baselines", spectra.count(), changed)
                            .toArray(double[][]::new),
                    spectra.mz());
        }
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("ordstat", ".spectra"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            Chunks.on(execution).map("baselines", spectra.count(), row -> write(file, row, changed.apply(row)));
            return mapped(file, spectra.count(), spectra.mz());
        } catch (IOException | UncheckedIOException failure) {
            Chunks.stopIfInterrupted();
            throw new InvalidInputException(
                    "The temporary folder cannot take the spectra without their baselines: " + failure.getMessage()
                            + ".",
                    failure);
        }
    }

    private static int write(FileChannel file, int row, double[] spectrum) {
        ByteBuffer bytes = ByteBuffer.allocate(spectrum.length * Double.BYTES).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(spectrum);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, (long) row * bytes.capacity() + bytes.position());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return row;
    }

    private static Spectra mapped(FileChannel file, int count, double[] mz) throws IOException {
        int rows = Math.max(1, WINDOW_VALUES / mz.length);
        long rowBytes = (long) mz.length * Double.BYTES;
        List<DoubleBuffer> windows = new ArrayList<>();
        for (long first = 0; first < count; first += rows) {
            windows.add(
                    file.map(FileChannel.MapMode.READ_ONLY, first * rowBytes, Math.min(rows, count - first) * rowBytes)
                            .order(ByteOrder.nativeOrder())
                            .asDoubleBuffer());
        }
        return Spectra.of(
                count,
                mz,
                (row, from, to, into) ->
                        windows.get(row / rows).get(row % rows * mz.length + from, into, 0, to - from));
    }
}
