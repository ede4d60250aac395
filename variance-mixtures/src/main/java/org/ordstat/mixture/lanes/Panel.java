package org.ordstat.mixture.lanes;

import java.util.Arrays;

/**
 * The terms that four dense rows in a row have in common: those of the steps before the first. Summing them together
 * loads each earlier Z once for all four.
 */
public final class Panel {
    public static final int ROWS = 4;

    private final int firstStep;
    private final double[][] slopes;

    /** The first row has a slope for each earlier step, and their number is a multiple of {@link #ROWS}. */
    public Panel(double[][] slopes) {
        this.slopes = slopes;
        firstStep = slopes[0].length;
    }

    public int size() {
        return ROWS * firstStep;
    }

    /** Starts the four offsets from the normal coordinates of the earlier steps. */
    public void evaluate(double[][] normals, double[][] offsets) {
        for (int row = 0; row < ROWS; row++) {
            Arrays.fill(offsets[firstStep + row], 0);
        }
        for (int step = 0; step < firstStep; step += ROWS) {
            addFourToTwo(normals, offsets, step, 0);
            addFourToTwo(normals, offsets, step, 2);
        }
    }

    /** Only one sum is fused: Java 17 does not vectorise two of the same shape that share their loads. */
    private void addFourToTwo(double[][] normals, double[][] offsets, int step, int row) {
        double[] z0 = normals[step];
        double[] z1 = normals[step + 1];
        double[] z2 = normals[step + 2];
        double[] z3 = normals[step + 3];
        double[] a = offsets[firstStep + row];
        double[] b = offsets[firstStep + row + 1];
        double a0 = slopes[row][step];
        double a1 = slopes[row][step + 1];
        double a2 = slopes[row][step + 2];
        double a3 = slopes[row][step + 3];
        double b0 = slopes[row + 1][step];
        double b1 = slopes[row + 1][step + 1];
        double b2 = slopes[row + 1][step + 2];
        double b3 = slopes[row + 1][step + 3];
        for (int i = 0; i < a.length; i++) {
            double x0 = z0[i];
            double x1 = z1[i];
            double x2 = z2[i];
            double x3 = z3[i];
            double sumA = Math.fma(x3, a3, Math.fma(x2, a2, Math.fma(x1, a1, Math.fma(x0, a0, a[i]))));
            b[i] = b[i] + b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
            a[i] = sumA;
        }
    }
}
