package org.ordstat.numerics;

/** Sums and scalar products, in several chains at once. */
public final class Dots {
    private Dots() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Over the first {@code count} entries, in four chains that the processor overlaps. */
    public static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            first = Math.fma(a[i], b[i], first);
            second = Math.fma(a[i + 1], b[i + 1], second);
            third = Math.fma(a[i + 2], b[i + 2], third);
            fourth = Math.fma(a[i + 3], b[i + 3], fourth);
        }
        for (; i < count; i++) {
            first = Math.fma(a[i], b[i], first);
        }
        return (first + second) + (third + fourth);
    }

    /** Writes the products of {@code a} with the first {@code count} others, and returns them. */
    public static double[] dots(double[] a, double[][] others, int count, double[] products) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            four(a, others, k, products);
        }
        for (; k < count; k++) {
            products[k] = dot(a, others[k]);
        }
        return products;
    }

    public static double[] dots(double[] a, double[][] others, int count) {
        return dots(a, others, count, new double[count]);
    }

    /** Four products at once share each load of {@code a}. */
    private static void four(double[] a, double[][] others, int from, double[] products) {
        double[] b = others[from];
        double[] c = others[from + 1];
        double[] d = others[from + 2];
        double[] e = others[from + 3];
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < a.length; i++) {
            first += a[i] * b[i];
            second += a[i] * c[i];
            third += a[i] * d[i];
            fourth += a[i] * e[i];
        }
        products[from] = first;
        products[from + 1] = second;
        products[from + 2] = third;
        products[from + 3] = fourth;
    }

    public static double sum(double[] terms) {
        return sum(terms, 0, terms.length);
    }

    /** Four running sums, so that an addition need not wait for the one before. */
    public static double sum(double[] terms, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += terms[i];
            b += terms[i + 1];
            c += terms[i + 2];
            d += terms[i + 3];
        }
        for (; i < to; i++) {
            a += terms[i];
        }
        return (a + b) + (c + d);
    }
}
