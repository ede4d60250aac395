package org.ordstat.mixture.box;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.lanes.Panel;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/**
 * The offset Σ slopes[j]·Z(j) of a row, in as few terms as its structure allows. A term is an earlier Z(j), or
 * the offset of an earlier pivot.
 *
 * <p>With one common factor, each row is a multiple of the last plus one term. In a Markov chain or field, a coordinate
 * depends on a few earlier coordinates, in whichever order they come. Either way a point costs O(d), not O(d²).
 */
final class Regression {
    /** In units of the step's own deviation: rounding noise, well under the error of Φ. */
    private static final double NEGLIGIBLE = 1e-13;

    /** A greater coefficient would magnify rounding. */
    private static final double GREATEST = 100;

    private final int[] normalSteps;
    private final int[] offsetSteps;
    /** Those of the normals, then those of the offsets. */
    private final double[] factors;

    /** The panel that this row evaluates for itself and the next three. */
    private @Nullable Panel panel;

    private boolean isInPanel;

    private Regression(double[] onNormals, double[] onOffsets) {
        normalSteps = stepsThatCount(onNormals);
        offsetSteps = stepsThatCount(onOffsets);
        factors = Vectors.of(
                normalSteps.length + offsetSteps.length,
                k -> k < normalSteps.length
                        ? onNormals[normalSteps[k]]
                        : onOffsets[offsetSteps[k - normalSteps.length]]);
    }

    private static int[] stepsThatCount(double[] factors) {
        int count = 0;
        int[] kept = new int[factors.length];
        for (int step = 0; step < factors.length; step++) {
            if (Math.abs(factors[step]) > NEGLIGIBLE) {
                kept[count++] = step;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** One for each row of each step. */
    static Regression[][] of(Chain chain) {
        Regression[][] all = new Regression[chain.length()][];
        double[] previous = {};
        // Once a row has many neighbours, the rest are taken to have too, and the search for them stops.
        boolean sparse = true;
        for (int step = 0; step < all.length; step++) {
            all[step] =
                    chain.rows(step).stream().map(row -> direct(row.slopes())).toArray(Regression[]::new);
            double[] slopes = chain.rows(step).get(0).slopes();
            if (all[step][0].size() > 2) {
                all[step][0] = all[step][0].orShorter(onPreviousOffset(slopes, previous));
            }
            if (sparse && all[step][0].size() > 4) {
                Regression markov = onCoordinates(slopes, chain);
                sparse = markov.size() < 200;
                all[step][0] = all[step][0].orShorter(markov);
            }
            previous = slopes;
        }
        for (int step = Panel.ROWS; step + Panel.ROWS <= all.length; step += Panel.ROWS) {
            joinIfDense(all, chain, step);
        }
        return all;
    }

    private static void joinIfDense(Regression[][] all, Chain chain, int first) {
        if (!Arrays.stream(all, first, first + Panel.ROWS)
                .allMatch(rows -> rows.length == 1 && 2 * rows[0].size() > first + Panel.ROWS)) {
            return;
        }
        for (int step = first; step < first + Panel.ROWS; step++) {
            double[] later = chain.rows(step).get(0).slopes().clone();
            Arrays.fill(later, 0, first, 0);
            all[step][0] = direct(later);
            all[step][0].isInPanel = true;
        }
        all[first][0].panel = new Panel(IntStream.range(first, first + Panel.ROWS)
                .mapToObj(step -> chain.rows(step).get(0).slopes())
                .toArray(double[][]::new));
    }

    private static Regression direct(double[] slopes) {
        return new Regression(slopes, new double[0]);
    }

    private static Regression onPreviousOffset(double[] slopes, double[] previous) {
        int last = previous.length;
        double square = Dots.dot(previous, previous, last);
        double share = square > 0 ? Dots.dot(slopes, previous, last) / square : 0;
        double[] onNormals = slopes.clone();
        for (int j = 0; j < last; j++) {
            onNormals[j] -= share * previous[j];
        }
        double[] onOffsets = new double[slopes.length];
        onOffsets[last] = share;
        return new Regression(onNormals, onOffsets);
    }

    /** Back-substitution: coordinate j is Z(j) plus its offset. */
    private static Regression onCoordinates(double[] slopes, Chain chain) {
        double[] rest = slopes.clone();
        double[] onCoordinates = new double[slopes.length];
        for (int j = slopes.length - 1; j >= 0; j--) {
            if (Math.abs(rest[j]) > NEGLIGIBLE) {
                onCoordinates[j] = rest[j];
                Columns.add(rest, chain.rows(j).get(0).slopes(), -rest[j], 0, j);
            }
        }
        return new Regression(onCoordinates, onCoordinates);
    }

    private Regression orShorter(Regression other) {
        return other.size() < size() && Arrays.stream(other.factors).allMatch(f -> Math.abs(f) < GREATEST)
                ? other
                : this;
    }

    /** The number of terms, with those of a panel that this row evaluates. */
    int size() {
        return factors.length + (panel == null ? 0 : panel.size());
    }

    /** {@code gathered} is scratch space for all the normals and offsets. */
    void evaluate(double[][] normals, double[][] offsets, double[][] gathered, double[] out) {
        for (int k = 0; k < normalSteps.length; k++) {
            gathered[k] = normals[normalSteps[k]];
        }
        for (int k = 0; k < offsetSteps.length; k++) {
            gathered[normalSteps.length + k] = offsets[offsetSteps[k]];
        }
        if (panel != null) {
            panel.evaluate(normals, offsets);
        } else if (!isInPanel) {
            Arrays.fill(out, 0);
        }
        Columns.addCombination(out, gathered, factors, factors.length, 0, out.length);
    }
}
