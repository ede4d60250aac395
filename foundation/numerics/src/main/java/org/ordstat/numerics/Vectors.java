package org.ordstat.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** The function's values at 0 to {@code length} − 1. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] values = new double[Math.max(0, length)];
        Arrays.setAll(values, entry);
        return values;
    }

    /** The function's values at these indices. */
    public static double[] at(int[] indices, IntToDoubleFunction entry) {
        return of(indices.length, i -> entry.applyAsDouble(indices[i]));
    }

    public static double[] map(double[] a, DoubleUnaryOperator function) {
        return of(a.length, i -> function.applyAsDouble(a[i]));
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double[] where(double[] a, DoublePredicate condition) {
        return Arrays.stream(a).filter(condition).toArray();
    }

    public static long count(double[] a, DoublePredicate condition) {
        return Arrays.stream(a).filter(condition).count();
    }

    public static <T> double[] ofEach(T[] items, ToDoubleFunction<? super T> entry) {
        return of(items.length, i -> entry.applyAsDouble(items[i]));
    }

    public static <T> double[] ofEach(List<T> items, ToDoubleFunction<? super T> entry) {
        return items.stream().mapToDouble(entry).toArray();
    }

    public static double[][] rows(int count, IntFunction<double[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
    }

    /** The function's rows at these indices. */
    public static double[][] rows(int[] indices, IntFunction<double[]> row) {
        return rows(indices.length, i -> row.apply(indices[i]));
    }

    public static double[][] mapRows(double[][] rows, UnaryOperator<double[]> function) {
        return rows(rows.length, i -> function.apply(rows[i]));
    }

    /** Of the terms 0 to {@code count} − 1, with compensation for rounding. */
    public static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    /** Of the function's values, in the same way. */
    public static double sum(double[] a, DoubleUnaryOperator term) {
        return Arrays.stream(a).map(term).sum();
    }

    public static double max(double[] a) {
        return Arrays.stream(a).max().orElseThrow();
    }

    public static double min(double[] a) {
        return Arrays.stream(a).min().orElseThrow();
    }

    public static double norm(double[] a) {
        return Math.sqrt(Dots.dot(a, a));
    }

    /** target += factor · a. */
    public static void addTo(double[] target, double factor, double[] a) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * a[i];
        }
    }

    /** a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addTo(sum, factor, b);
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** The products of like entries. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        multiply(a, b, product);
        return product;
    }

    /** Writes the products of like entries. */
    public static void multiply(double[] a, double[] b, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    /** Summed about the first value, so that the mean of equal values is that value. */
    public static double mean(double[] a) {
        return a[0] + Dots.sum(minus(a, a[0]), 0, a.length) / a.length;
    }

    public static double[] centred(double[] a) {
        return a.length == 0 ? a : minus(a, mean(a));
    }

    public static double[] minus(double[] a, double shift) {
        double[] shifted = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            shifted[i] = a[i] - shift;
        }
        return shifted;
    }

    /** With the divisor n − 1, and 0 for one value. */
    public static double variance(double[] a) {
        double[] centred = centred(a);
        return Dots.dot(centred, centred) / Math.max(1, a.length - 1);
    }

    /** R's type 7. A position within rounding of a whole number gives that very observation. */
    public static double quantile(double[] values, double probability) {
        double[] sorted = sorted(values);
        double position = (sorted.length - 1) * probability;
        if (Math.abs(position - Math.rint(position)) <= 4 * Math.ulp(position)) {
            return sorted[(int) Math.rint(position)];
        }
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /** A sorted copy. */
    public static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    public static double median(double[] values) {
        return medianOfSorted(sorted(values));
    }

    /** The halves are added, so that the sum cannot overflow. */
    public static double medianOfSorted(double[] sorted) {
        return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }

    /** The values at these indices, in their order. */
    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }
}
