package org.ordstat.stress.fitting;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Digamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;
import org.ordstat.stress.special.StudentSeries;
import org.ordstat.stress.special.Tails;

/** The mean log-likelihood of a skew-t or skew-normal model, with its gradient. For one thread. */
final class SkewLikelihood implements QuasiNewton.Objective {
    /** Beyond this √(λᵀΣλ) the density is cut off at a plane, for all that data can tell. */
    static final double MOST_SKEWNESS = 1000;
    /** Beyond this the skew-normal limit is fitted in its own right. */
    static final double MOST_DF = 2000;

    private static final double LEAST_DF = 0.05;

    private final Layout layout;
    private final double[][] columns;
    private final int size;
    private final OptionalDouble fixedDf;
    private final double penaltyShare;
    private final double[][] residuals;
    private final double[][] whitened;
    private final double[] distances;
    private final double[] tilts;
    private final double[] ones;
    private double dfSlope;

    /** A fixed df that is infinite gives the skew-normal. These rows bear so much of the penalty: 0 for none. */
    SkewLikelihood(double[][] columns, OptionalDouble fixedDf, double penaltyShare) {
        this.columns = columns;
        this.fixedDf = fixedDf;
        this.penaltyShare = penaltyShare;
        layout = new Layout(columns.length);
        size = columns[0].length;
        residuals = new double[columns.length][size];
        whitened = new double[columns.length][size];
        distances = new double[size];
        tilts = new double[size];
        ones = Vectors.filled(size, 1);
    }

    double df(double[] point) {
        return fixedDf.orElse(layout.df(point));
    }

    /** √(λᵀΣλ). */
    double skewnessLength(double[] point) {
        double[] skewness = layout.skewness(point);
        TriangularSolver_DDRM.solveTranL(layout.whitener(point).data, skewness, skewness.length);
        return Vectors.norm(skewness);
    }

    @Override
    public boolean hasEscaped(double[] point) {
        return skewnessLength(point) > MOST_SKEWNESS
                || (fixedDf.isEmpty() && (df(point) > MOST_DF || df(point) < LEAST_DF));
    }

    /** The penalty of Azzalini and Arellano-Valle, from λᵀΣλ. */
    static double penalty(double square, double df) {
        return Math.log1p(square * second(df) / first(df)) / (4 * second(df));
    }

    private static double first(double df) {
        return (1 + 1 / (df + 1)) * (1 + 2 / (df + 1)) / 3;
    }

    private static double second(double df) {
        return 0.2854166 * (1 + 4 / (df + 0.57721));
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double df = df(point);
        if (fixedDf.isEmpty() && !(df > LEAST_DF / 10 && df < MOST_DF * 100)) {
            return Double.NEGATIVE_INFINITY;
        }
        int dimension = columns.length;
        double[] skewness = layout.skewness(point);
        DMatrixRMaj whitener = layout.whitener(point);
        project(layout.location(point), whitener, skewness);
        if (!Double.isFinite(Dots.dot(distances, tilts))) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = (Double.isInfinite(df) ? normalTerms() : studentTerms(df)) / size
                + Logs.LN_2
                + Tails.logConstant(df, dimension);

        // The penalty's slopes in λ and W follow from w = W⁻ᵀλ and Σλ = W⁻¹w.
        double[] reduced = skewness.clone();
        TriangularSolver_DDRM.solveTranL(whitener.data, reduced, dimension);
        double[] spread = reduced.clone();
        TriangularSolver_DDRM.solveL(whitener.data, spread, dimension);
        double square = Dots.dot(reduced, reduced);
        double pull = penaltyShare / (2 * (first(df) + square * second(df)));

        double[] locationSlope = Vectors.times(-Dots.dot(tilts, ones) / size, skewness);
        double[] skewnessSlope = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            skewnessSlope[k] = (Dots.dot(tilts, residuals[k]) - pull * spread[k]) / size;
            Vectors.multiply(whitened[k], distances, whitened[k]);
            double mean = Dots.dot(whitened[k], ones) / size;
            double[] products = Dots.dots(whitened[k], residuals, k + 1);
            for (int j = 0; j <= k; j++) {
                locationSlope[j] -= mean * whitener.get(k, j);
                gradient[layout.entry(k, j)] = (products[j] + pull * reduced[k] * spread[j]) / size;
            }
            int diagonal = layout.entry(k, k);
            gradient[diagonal] = Layout.DIAGONAL_UNIT * (1 + gradient[diagonal] * whitener.get(k, k));
            value += Layout.DIAGONAL_UNIT * point[diagonal];
        }
        double radial = Dots.dot(skewness, locationSlope) / (1 + Dots.dot(skewness, skewness));
        double shift = Layout.shift(skewness);
        for (int k = 0; k < dimension; k++) {
            gradient[k] = locationSlope[k];
            gradient[dimension + k] =
                    Layout.SKEWNESS_UNIT * (skewnessSlope[k] - shift * (locationSlope[k] - radial * skewness[k]));
        }
        gradient[layout.dfIndex()] =
                fixedDf.isPresent() ? 0 : Layout.DF_UNIT * (df * dfSlope - penaltySlope(square, df)) / size;
        return penaltyShare > 0 ? value - penaltyShare * penalty(square, df) / size : value;
    }

    /** In log ν. */
    private double penaltySlope(double square, double df) {
        return penaltyShare > 0
                ? penaltyShare * (penalty(square, df * (1 + 1e-5)) - penalty(square, df * (1 - 1e-5))) / 2e-5
                : 0;
    }

    private void project(double[] location, DMatrixRMaj whitener, double[] skewness) {
        Arrays.fill(distances, 0);
        Arrays.fill(tilts, 0);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(columns[k], 0, residuals[k], 0, size);
            Vectors.addTo(residuals[k], -location[k], ones);
            Vectors.addTo(tilts, skewness[k], residuals[k]);
            double[] axis = whitened[k];
            Arrays.fill(axis, 0);
            for (int j = 0; j <= k; j++) {
                Vectors.addTo(axis, whitener.get(k, j), residuals[j]);
            }
            for (int i = 0; i < axis.length; i++) {
                distances[i] += axis[i] * axis[i];
            }
        }
    }

    /** Sums the rows' terms. Each q is replaced by twice the term's slope in q, and each tilt by the slope in it. */
    private double normalTerms() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Normal.logCdf(tilts[i]) - distances[i] / 2;
            distances[i] = -1;
            tilts[i] = Normal.reversedHazard(tilts[i]);
        }
        return sum;
    }

    /** The same for a finite ν, whose slope it also leaves. */
    private double studentTerms(double df) {
        double total = df + columns.length;
        StudentSeries series = new StudentSeries(total);
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < size; i++) {
            double inverse = 1 / (df + distances[i]);
            double root = Math.sqrt(inverse);
            double u = tilts[i] * root;
            double logWeight = Math.log(df * inverse);
            sum += total / 2 * logWeight + series.logCdf(u);
            distances[i] = -(total + series.slope() * u) * inverse;
            tilts[i] = series.slope() * root;
            slope += (logWeight + distances[i]) / 2 + series.dfSlope();
        }
        dfSlope = slope + size * (1 + Digamma.value(total / 2) - Digamma.value(df / 2)) / 2;
        return sum;
    }
}
