package org.ordstat.maldi.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.spatial.Cells.Lengths;
import org.ordstat.maldi.spatial.NoiseModel.Part;

/** The kinds of noise that a section is taken to have one of, in each channel. */
final class NoiseModels {
    /** The correlation lengths, in sides of a tile, rise from the shortest that cells can tell from none. */
    private static final double SHORTEST = 0.17;

    /** Three steps make √3. */
    private static final double STEP = Math.pow(3, 1.0 / 6);

    private static final int LENGTHS = 20;

    /** The variance of the pixels' own noise in a cell of the mean size, as a multiple of the field's. */
    private static final double[] OWN_NOISE = {5e-5, 0.002, 0.03, 0.2, 1, 4};

    /** For each of those, the steps between the lengths that are tried: more noise blurs the length. */
    private static final int[] STRIDES = {1, 1, 1, 2, 3, 4};

    /** The ranks of a normal field have the correlation (6/π) asin(ρ/2), of which about this share goes with ρ³. */
    private static final double CUBIC = 0.045;

    /** The length, in pixels, across the lines of a scan that each have an offset of their own. */
    private static final double ONE_LINE = 0.4;

    /** The length along those lines, in sides of a tile. A section has about ten. */
    private static final double ENDLESS = 40;

    private static final double[] OWN_BESIDE_STREAKS = {0.04, 0.2, 1, 5, 25};

    /** Streaks show in many channels at once, which then raise their weight. One channel seldom rules them out, so a full weight would cost power. */
    private static final double STREAK_WEIGHT = 0.03;

    private static final int[] FIELDS_UNDER_STREAKS = {6, 10};

    private NoiseModels() {}

    /** Independent pixels; the ranks of a field of one correlation length; a rough field, in which three lengths add up; and streaks. */
    static List<NoiseModel> of(Cells cells) {
        List<double[][]> fields = cells.covariances(IntStream.range(0, LENGTHS)
                .mapToDouble(k -> (double) cells.side * SHORTEST * Math.pow(STEP, k))
                .mapToObj(length -> new Lengths(length, length))
                .toArray(Lengths[]::new));
        List<NoiseModel> family =
                new ArrayList<>(List.of(new NoiseModel(cells, List.of(new Part(fields.get(0), 1)), 1e6)));
        for (int level = 0; level < OWN_NOISE.length; level++) {
            // The least noise can be told from the next only where the field is smooth across a tile.
            for (int k = level == 0 ? 9 : 3; k < LENGTHS; k += STRIDES[level]) {
                family.add(new NoiseModel(
                        cells,
                        List.of(new Part(fields.get(k), 1 - CUBIC), new Part(fields.get(k - 3), CUBIC)),
                        OWN_NOISE[level]));
            }
            for (int k = 9; k < LENGTHS && level > 0 && OWN_NOISE[level] < 1; k += 3) {
                family.add(new NoiseModel(
                        cells,
                        List.of(
                                new Part(fields.get(k), 0.4),
                                new Part(fields.get(k - 4), 0.3),
                                new Part(fields.get(k - 8), 0.3)),
                        OWN_NOISE[level]));
            }
        }
        family.addAll(streaks(cells, fields));
        return family;
    }

    /** An offset for each line or column of the scan, alone or over a field. */
    private static List<NoiseModel> streaks(Cells cells, List<double[][]> fields) {
        double side = (double) cells.side;
        List<NoiseModel> streaks = new ArrayList<>();
        for (double[][] shape :
                cells.covariances(new Lengths(ENDLESS * side, ONE_LINE), new Lengths(ONE_LINE, ENDLESS * side))) {
            // The mean over a cell's lines then has a variance of about 1.
            Part lines = new Part(shape, side);
            for (double own : OWN_BESIDE_STREAKS) {
                streaks.add(new NoiseModel(cells, List.of(lines), own, STREAK_WEIGHT));
            }
            for (int k : FIELDS_UNDER_STREAKS) {
                streaks.add(new NoiseModel(cells, List.of(lines, new Part(fields.get(k), 1)), 0.05, STREAK_WEIGHT));
            }
        }
        return streaks;
    }
}
