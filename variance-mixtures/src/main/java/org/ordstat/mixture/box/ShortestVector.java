package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.matrix.Elimination;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/**
 * The shortest vector in some half-spaces, by the dual method of Goldfarb and Idnani. It starts at 0 and meets the worst
 * violation next, so its work grows with the number of limits that bind, and it proves an empty intersection.
 */
final class ShortestVector {
    private static final double ROUNDING = 1e-14;

    /** side · normalᵀz ≥ least, for a normal of length 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record HalfSpace(double[] normal, int side, double least) {
        double shortfall(double[] z) {
            return least - side * Dots.dot(normal, z);
        }
    }

    private final double[] point;
    private final List<Integer> binding = new ArrayList<>();
    private final double[] multipliers;

    /** The binding normals are QR: these are the orthonormal columns of Q, and the columns of R. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> triangle = new ArrayList<>();

    ShortestVector(int dimension) {
        point = new double[dimension];
        multipliers = new double[dimension];
    }

    double[] point() {
        return point;
    }

    List<Integer> binding() {
        return binding;
    }

    /** False if no vector lies in all of them. Each step lengthens the point, so one that stops early is too short. */
    boolean meet(List<HalfSpace> limits) {
        for (int step = 0; step < 20 * limits.size(); step++) {
            Chunks.stopIfInterrupted();
            int worst = -1;
            double greatest = ROUNDING * (1 + Math.sqrt(Dots.dot(point, point)));
            for (int k = 0; k < limits.size(); k++) {
                double shortfall = limits.get(k).shortfall(point);
                if (shortfall > greatest && !binding.contains(k)) {
                    greatest = shortfall;
                    worst = k;
                }
            }
            if (worst < 0) {
                break;
            }
            if (!bind(worst, limits.get(worst))) {
                return false;
            }
        }
        return true;
    }

    private boolean bind(int index, HalfSpace limit) {
        double multiplier = 0;
        while (true) {
            double[] direction = Vectors.map(limit.normal, value -> limit.side * value);
            double[] along = removeBasisFrom(direction);
            double[] yielding = solveTriangle(along);
            int released = -1;
            double partial = Double.POSITIVE_INFINITY;
            for (int k = 0; k < binding.size(); k++) {
                if (yielding[k] > 1e-9 && multipliers[k] / yielding[k] < partial) {
                    partial = multipliers[k] / yielding[k];
                    released = k;
                }
            }
            double free = Dots.dot(direction, direction);
            boolean independent = free > Elimination.RANK_TOLERANCE / 100 && binding.size() < point.length;
            double full = independent ? limit.shortfall(point) / free : Double.POSITIVE_INFINITY;
            if (!independent && released < 0) {
                return false;
            }
            double length = Math.min(full, partial);
            Columns.add(point, direction, independent ? length : 0, 0, point.length);
            Columns.add(multipliers, yielding, -length, 0, binding.size());
            multiplier += length;
            if (full <= partial) {
                along[binding.size()] = Math.sqrt(free);
                multipliers[binding.size()] = multiplier;
                basis.add(Vectors.map(direction, value -> value / Math.sqrt(free)));
                triangle.add(along);
                binding.add(index);
                return true;
            }
            release(released);
        }
    }

    /** Gram-Schmidt, twice for orthogonality. Returns the parts that it removed. */
    private double[] removeBasisFrom(double[] vector) {
        double[] along = new double[point.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < basis.size(); k++) {
                double part = Dots.dot(basis.get(k), vector);
                Columns.add(vector, basis.get(k), -part, 0, vector.length);
                along[k] += part;
            }
        }
        return along;
    }

    private double[] solveTriangle(double[] right) {
        double[] solution = right.clone();
        for (int k = binding.size() - 1; k >= 0; k--) {
            solution[k] /= triangle.get(k)[k];
            Columns.add(solution, triangle.get(k), -solution[k], 0, k);
        }
        return solution;
    }

    /** Drops a column of R, and restores its shape by Givens rotations. */
    private void release(int position) {
        binding.remove(position);
        triangle.remove(position);
        System.arraycopy(multipliers, position + 1, multipliers, position, binding.size() - position);
        for (int k = position; k < binding.size(); k++) {
            double length = Math.hypot(triangle.get(k)[k], triangle.get(k)[k + 1]);
            double cosine = triangle.get(k)[k] / length;
            double sine = triangle.get(k)[k + 1] / length;
            for (double[] column : triangle.subList(k, triangle.size())) {
                rotate(column, k, column, k + 1, cosine, sine);
            }
            for (int i = 0; i < point.length; i++) {
                rotate(basis.get(k), i, basis.get(k + 1), i, cosine, sine);
            }
        }
        basis.remove(binding.size());
    }

    private static void rotate(double[] first, int i, double[] second, int j, double cosine, double sine) {
        double turned = cosine * first[i] + sine * second[j];
        second[j] = cosine * second[j] - sine * first[i];
        first[i] = turned;
    }
}
