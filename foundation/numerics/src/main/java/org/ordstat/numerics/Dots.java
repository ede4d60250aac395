package org.ordstat.numerics;

/** Sums and scalar products, in several chains at once. */
public final class Dots {
    private Dots() {}

    /** The products with {@code others[from]} to {@code others[from + 3]}, at those indices. Four at once spare loads. */
    public static void four(double[] a, double[][] others, int from, double[] products) {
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
