package org.ordstat.maldi.screen;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The statistics as the thesis writes them, summed over all tuples. */
final class Definitions {
    private Definitions() {}

    static double of(String name, double[] x, double[] y) {
        return switch (name) {
            case "auc" -> auc(x, y);
            case "xi" -> xi(x, y);
            case "tau-star" -> meanOverTuples(x.length, 4, i -> tau(x, i) * tau(y, i));
            case "hoeffding" -> meanOverTuples(x.length, 5, i -> d(x, i, i[4]) * d(y, i, i[4]) / 4);
            default -> meanOverTuples(x.length, 6, i -> d(x, i, i[4]) * d(y, i, i[5]) / 4);
        };
    }

    private static double auc(double[] x, double[] y) {
        return Arrays.stream(x).distinct().count() == 1
                ? 0.5
                : meanOverTuples(
                        x.length, 2, i -> x[i[0]] > x[i[1]] ? (1 + Math.signum(y[i[0]] - y[i[1]])) / 2 : Double.NaN);
    }

    private static double xi(double[] x, double[] y) {
        int n = x.length;
        double ones = Arrays.stream(x).sum();
        return ones == 0 || ones == n
                ? 0
                : meanOverTuples(n, n, order -> {
                    double changes = 0;
                    for (int i = 1; i < n; i++) {
                        changes += y[order[i]] < y[order[i - 1]] ? Double.NaN : Math.abs(x[order[i]] - x[order[i - 1]]);
                    }
                    return 1 - n * changes / (2 * ones * (n - ones));
                });
    }

    private static double tau(double[] v, int[] i) {
        return below(v, i[0], i[2], i[1], i[3])
                + below(v, i[1], i[3], i[0], i[2])
                - below(v, i[0], i[3], i[1], i[2])
                - below(v, i[1], i[2], i[0], i[3]);
    }

    private static int below(double[] v, int a, int b, int c, int d) {
        return Math.max(v[a], v[b]) < Math.min(v[c], v[d]) ? 1 : 0;
    }

    private static double d(double[] v, int[] i, int at) {
        return ((v[i[0]] <= v[at] ? 1 : 0) - (v[i[1]] <= v[at] ? 1 : 0))
                * ((v[i[2]] <= v[at] ? 1 : 0) - (v[i[3]] <= v[at] ? 1 : 0));
    }

    /** Over tuples of distinct indices. Those where the kernel is NaN do not count. */
    private static double meanOverTuples(int n, int size, ToDoubleFunction<int[]> kernel) {
        DoubleStream.Builder values = DoubleStream.builder();
        visit(n, new int[size], 0, 0, tuple -> values.add(kernel.applyAsDouble(tuple)));
        return values.build().filter(Double::isFinite).average().orElseThrow();
    }

    private static void visit(int n, int[] tuple, int filled, int used, Consumer<int[]> visitor) {
        if (filled == tuple.length) {
            visitor.accept(tuple);
            return;
        }
        for (int i = 0; i < n; i++) {
            if ((used >> i & 1) == 0) {
                tuple[filled] = i;
                visit(n, tuple, filled + 1, used | 1 << i, visitor);
            }
        }
    }
}
