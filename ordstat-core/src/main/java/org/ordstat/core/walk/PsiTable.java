package org.ordstat.core.walk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;

/**
 * Every Ψ(i₁, i₂) for non-decreasing upper bounds, each faithful.
 *
 * <p>The entries differ by hundreds of orders of magnitude and all of them matter, so nothing is cut and every cell has its
 * own exponent. A cell holds Noe's Q(i₁, i₂) / (i₁! i₂!), which makes a step one convolution for each group.
 */
public final class PsiTable {
    /** A term this many binary places below the largest is beyond the low part of a pair. */
    private static final int INSIGNIFICANT = 140;

    private static final double[] HALVINGS = Vectors.of(INSIGNIFICANT + 1, places -> Math.scalb(1.0, -places));

    private PsiTable() {}

    public static double[][] of(Points first, Points second, int firstSize, int secondSize, Execution execution) {
        int total = firstSize + secondSize;
        Corridor steps = new Corridor(new int[] {firstSize, secondSize}, total);
        Points[] source = {first, second};
        ScaledPair[][] cells = new ScaledPair[firstSize + 1][secondSize + 1];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ScaledPair.ZERO));
        cells[0][0] = ScaledPair.ONE;
        double[][] table = new double[firstSize + 1][secondSize + 1];
        Chunks chunks = Chunks.on(execution);
        for (int rank = 0; rank <= total; rank++) {
            int gate = steps.lastGate();
            if (rank > 0) {
                steps.add(source, rank - 1, rank, total);
            }
            if (steps.lastGate() > gate) {
                step(cells, steps, rank - 1, chunks);
            }
            for (int i = Math.max(0, rank - secondSize); i <= Math.min(rank, firstSize); i++) {
                table[i][rank - i] = cells[i][rank - i]
                        .times(ScaledPair.factorial(i))
                        .times(ScaledPair.factorial(rank - i))
                        .toDouble();
            }
            execution.progress().advanced("Table", rank, total);
        }
        return table;
    }

    /** Moves the cells whose total is at least {@code floor} to the latest gate. */
    private static void step(ScaledPair[][] cells, Corridor steps, int floor, Chunks chunks) {
        int rows = cells.length;
        int columns = cells[0].length;
        Line along = weights(steps, 1);
        chunks.forEach(rows, row -> {
            int from = Math.min(columns, Math.max(0, floor - row));
            Line line = new Line(Arrays.copyOfRange(cells[row], from, columns));
            for (int column = from; column < columns; column++) {
                cells[row][column] = line.convolvedAt(along, column - from);
            }
        });
        Line down = weights(steps, 0);
        chunks.forEach(columns, column -> {
            int from = Math.min(rows, Math.max(0, floor - column));
            Line line = new Line(IntStream.range(from, rows)
                    .mapToObj(row -> cells[row][column])
                    .toArray(ScaledPair[]::new));
            for (int row = from; row < rows; row++) {
                cells[row][column] = line.convolvedAt(down, row - from);
            }
        });
    }

    /** gapᵈ / d! */
    private static Line weights(Corridor steps, int group) {
        ScaledPair gap = ScaledPair.of(steps.positions(group).gap(steps.lastGate() - 1, steps.lastGate()), 0);
        ScaledPair[] weights = new ScaledPair[steps.size(group) + 1];
        weights[0] = ScaledPair.ONE;
        for (int d = 1; d < weights.length; d++) {
            weights[d] = weights[d - 1].times(gap).over(ScaledPair.of(d));
        }
        return new Line(weights);
    }

    /** Scaled pairs in flat arrays. */
    private static final class Line {
        private static final long EXPONENT_OF_ZERO = Long.MIN_VALUE / 4;

        private final double[] high;
        private final double[] low;
        private final long[] exponent;

        Line(ScaledPair[] values) {
            high = new double[values.length];
            low = new double[values.length];
            exponent = new long[values.length];
            for (int i = 0; i < values.length; i++) {
                high[i] = values[i].fraction().hi();
                low[i] = values[i].fraction().lo();
                exponent[i] = values[i].isZero() ? EXPONENT_OF_ZERO : values[i].exponent();
            }
        }

        ScaledPair convolvedAt(Line weights, int index) {
            long largest = Long.MIN_VALUE;
            for (int i = 0; i <= index; i++) {
                largest = Math.max(largest, exponent[i] + weights.exponent[index - i]);
            }
            double sum = 0;
            double error = 0;
            for (int i = 0; i <= index; i++) {
                long places = largest - exponent[i] - weights.exponent[index - i];
                if (places <= INSIGNIFICANT) {
                    double weightHigh = weights.high[index - i] * HALVINGS[(int) places];
                    double weightLow = weights.low[index - i] * HALVINGS[(int) places];
                    double next = Math.fma(high[i], weightHigh, sum);
                    double added = next - sum;
                    error += (sum - (next - added))
                            + Math.fma(high[i], weightHigh, -added)
                            + (high[i] * weightLow + low[i] * weightHigh);
                    sum = next;
                }
            }
            return ScaledPair.of(DD.ofSum(sum, error), largest);
        }
    }
}
