package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * Peaks counted in cells of a sixteenth to an eighth of the tolerance, on the scale of log m/z. Its size is bounded by the number of
 * cells, however many spectra and files are added.
 */
public final class PeakTally {
    private static final int CELLS_IN_TOLERANCE = 8;

    private final double tolerance;
    private final double cellsInBit;
    private Cell[] table = new Cell[1 << 10];
    private int size;

    /** The peaks in one cell. */
    static final class Cell {
        final long index;
        long peaks;
        double sum;
        double least = Double.POSITIVE_INFINITY;
        double greatest;

        /** The peaks that do not follow another of their spectrum within the tolerance. */
        long spectra;

        /** Whether a peak that is frequent in some file has its middle here. */
        boolean anchored;

        Cell(long index) {
            this.index = index;
        }

        double mean() {
            return sum / peaks;
        }
    }

    /** The tolerance is relative, such as 1e-5 for 10 ppm. */
    public PeakTally(double tolerance) {
        this.tolerance = tolerance;
        cellsInBit = CELLS_IN_TOLERANCE / tolerance * Math.ulp(1.0);
    }

    /** Adds the peaks of one spectrum, which rise. */
    public void add(double[] mz) {
        double reach = 0;
        for (double value : mz) {
            if (value > 0) {

                Cell cell = cell(indexOf(value));
                cell.peaks++;
                cell.sum += value;
                if (value < cell.least) {
                    cell.least = value;
                }
                if (value > cell.greatest) {
                    cell.greatest = value;
                }
                if (value > reach) {
                    cell.spectra++;
                    reach = value * (1 + tolerance);
                }
            }
        }
    }

    /** The bits of a double are a rough logarithm: quicker than Math.log, and the same on every machine. */
    private long indexOf(double mz) {
        return (long) ((double) Double.doubleToRawLongBits(mz) * cellsInBit);
    }

    /** The same peaks, with their m/z values divided by this factor. */
    PeakTally without(double drift) {
        PeakTally moved = new PeakTally(tolerance);
        for (Cell cell : cells()) {
            Cell copy = new Cell(indexOf(cell.mean() / drift));
            copy.peaks = cell.peaks;
            copy.sum = cell.sum / drift;
            copy.least = cell.least / drift;
            copy.greatest = cell.greatest / drift;
            copy.spectra = cell.spectra;
            copy.anchored = cell.anchored;
            moved.add(copy);
        }
        return moved;
    }

    /** The m/z values of the most frequent peaks, in rising order. */
    double[] landmarks(int most) {
        return Clusters.of(cells(), tolerance).stream()
                .sorted(Comparator.comparingLong(cluster -> -cluster.cells().stream()
                        .mapToLong(cell -> cell.spectra)
                        .sum()))
                .limit(most)
                .mapToDouble(Clusters.Cluster::mz)
                .sorted()
                .toArray();
    }

    public void add(PeakTally other) {
        other.cells().forEach(this::add);
    }

    /** The summary of one file: only the peaks that this many of its spectra have. */
    public PeakTally frequent(long spectra) {
        PeakTally kept = new PeakTally(tolerance);
        for (Clusters.Cluster cluster : Clusters.of(cells(), tolerance)) {
            if (cluster.cells().stream().mapToLong(cell -> cell.spectra).sum() >= spectra) {
                cluster.cells().forEach(kept::add);
                Cell middle = Collections.min(
                        cluster.cells(), Comparator.comparingDouble(cell -> Math.abs(cell.mean() - cluster.mz())));
                kept.cell(middle.index).anchored = true;
            }
        }
        return kept;
    }

    /** The channels: the clusters that hold a frequent peak of some file. */
    public Channels channels() {
        List<Clusters.Cluster> kept = Clusters.of(cells(), tolerance).stream()
                .filter(cluster -> cluster.cells().stream().anyMatch(cell -> cell.anchored))
                .toList();
        if (kept.isEmpty()) {
            throw new InvalidInputException(
                    "No peak is in enough spectra of any file. Widen the tolerance, or lower the smallest share.");
        }
        double[] mz = Vectors.ofEach(kept, Clusters.Cluster::mz);
        double[] lower = Vectors.map(mz, centre -> centre * (1 - tolerance));
        double[] upper = Vectors.map(mz, centre -> centre * (1 + tolerance));
        for (int j = 1; j < mz.length; j++) {
            if (upper[j - 1] > lower[j]) {
                // The border lies half way, unless that would cut through either cluster.
                double border = Math.min(
                        Math.max(
                                (mz[j - 1] + mz[j]) / 2,
                                Math.nextUp(kept.get(j - 1).greatest())),
                        kept.get(j).least());
                upper[j - 1] = Math.min(upper[j - 1], border);
                lower[j] = Math.max(lower[j], border);
            }
        }
        return new Channels.Windows(mz, lower, upper, 1);
    }

    /** The tolerance, and then a row for each cell. Its whole numbers are below 2⁵³. */
    List<double[]> numbers() {
        return Stream.concat(
                        Stream.of(new double[] {tolerance}), cells().stream().map(cell -> new double[] {
                            (double) cell.index,
                            (double) cell.peaks,
                            cell.sum,
                            cell.least,
                            cell.greatest,
                            (double) cell.spectra,
                            cell.anchored ? 1 : 0
                        }))
                .toList();
    }

    static PeakTally of(List<double[]> numbers) {
        PeakTally tally = new PeakTally(numbers.get(0)[0]);
        for (double[] row : numbers.subList(1, numbers.size())) {
            Cell cell = tally.cell((long) row[0]);
            cell.peaks = (long) row[1];
            cell.sum = row[2];
            cell.least = row[3];
            cell.greatest = row[4];
            cell.spectra = (long) row[5];
            cell.anchored = row[6] > 0;
        }
        return tally;
    }

    private void add(Cell other) {
        Cell cell = cell(other.index);
        cell.peaks += other.peaks;
        cell.sum += other.sum;
        cell.least = Math.min(cell.least, other.least);
        cell.greatest = Math.max(cell.greatest, other.greatest);
        cell.spectra += other.spectra;
        cell.anchored |= other.anchored;
    }

    private List<Cell> cells() {
        return Arrays.stream(table)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingLong(cell -> cell.index))
                .toList();
    }

    private Cell cell(long index) {
        int slot = slot(index);
        if (table[slot] != null) {
            return table[slot];
        }
        Cell fresh = new Cell(index);
        table[slot] = fresh;
        if (2 * ++size > table.length) {
            Cell[] old = table;
            table = new Cell[2 * old.length];
            Arrays.stream(old).filter(Objects::nonNull).forEach(cell -> table[slot(cell.index)] = cell);
        }
        return fresh;
    }

    /** Open addressing, since boxing a key for each peak would cost more than all else. */
    private int slot(long index) {
        int slot = (int) ((index * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
        while (table[slot] != null && table[slot].index != index) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
