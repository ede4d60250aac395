package org.ordstat.timeseries.clustering;

import org.ordstat.numerics.Dots;

/**
 * The cost ½ Σ (log hₜ + eₜ²/hₜ) of a series, with eₜ = xₜ − μ and hₜ = σₜ². Before the first value, h and e² are both the
 * mean of e². Derivatives are in the order μ, ω, α, β.
 */
public final class GarchLikelihood {
    /** The variances are multiplied up, and a logarithm is taken only when the product leaves this range. */
    private static final double WIDE = 1e200;

    private final double[] values;
    private final double mean;
    private final double meanSquare;

    public GarchLikelihood(double[] values) {
        this.values = values;
        mean = Dots.sum(values, 0, values.length) / values.length;
        meanSquare = Dots.dot(values, values) / values.length;
    }

    /** The gradient and Hessian of the cost, and the sum of the outer products of its terms' gradients if asked for. */
    static final class Derivatives {
        final double[] gradient = new double[4];
        final double[][] hessian = new double[4][4];
        final double[][] outer = new double[4][4];
    }

    private double start(Coefficients at) {
        return meanSquare + at.mean() * (at.mean() - 2 * mean);
    }

    /** The cost of the best constant variance. */
    public double constantCost() {
        return 0.5 * values.length * (Math.log(meanSquare - mean * mean) + 1);
    }

    public double cost(Coefficients at) {
        double mu = at.mean();
        double omega = at.omega();
        double alpha = at.alpha();
        double beta = at.beta();
        double h = start(at);
        double square = h;
        double product = 1;
        double sum = 0;
        for (double value : values) {
            h = (omega + alpha * square) + beta * h;
            square = (value - mu) * (value - mu);
            sum += square / h;
            product *= h;
            if (product > WIDE || product < 1 / WIDE) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return 0.5 * (sum + Math.log(product));
    }

    /** σₜ for each value, and then for the next period. */
    public double[] volatilities(Coefficients at) {
        double[] volatilities = new double[values.length + 1];
        double h = start(at);
        double square = h;
        for (int t = 0; t <= values.length; t++) {
            h = at.omega() + at.alpha() * square + at.beta() * h;
            volatilities[t] = Math.sqrt(h);
            square = t < values.length ? (values[t] - at.mean()) * (values[t] - at.mean()) : 0;
        }
        return volatilities;
    }

    /** zₜ */
    public double[] residuals(Coefficients at) {
        double[] volatilities = volatilities(at);
        double[] residuals = new double[values.length];
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] = (values[t] - at.mean()) / volatilities[t];
        }
        return residuals;
    }

    /** Each derivative of h follows a recursion like h's own. The suffixes m, o, a and b stand for μ, ω, α and β. */
    Derivatives derivatives(Coefficients at, boolean withOuter) {
        Derivatives result = new Derivatives();
        double[] g = result.gradient;
        double[] m = result.hessian[0];
        double[] o = result.hessian[1];
        double[] a = result.hessian[2];
        double[] b = result.hessian[3];
        double mu = at.mean();
        double omega = at.omega();
        double alpha = at.alpha();
        double beta = at.beta();
        double h = start(at);
        double square = h;
        double squareM = 2 * (mu - mean);
        double hm = squareM;
        double ho = 0;
        double ha = 0;
        double hb = 0;
        double hmm = 2;
        double hma = 0;
        double hmb = 0;
        double hob = 0;
        double hab = 0;
        double hbb = 0;
        for (double value : values) {
            hmm = 2 * alpha + beta * hmm;
            hma = squareM + beta * hma;
            hmb = hm + beta * hmb;
            hob = ho + beta * hob;
            hab = ha + beta * hab;
            hbb = 2 * hb + beta * hbb;
            hm = alpha * squareM + beta * hm;
            ho = 1 + beta * ho;
            ha = square + beta * ha;
            hb = h + beta * hb;
            h = (omega + alpha * square) + beta * h;
            double error = value - mu;
            square = error * error;
            squareM = -2 * error;
            // The term's first and second derivative in h, and its mixed one in h and μ.
            double inverse = 1 / h;
            double slope = 0.5 * (1 - square * inverse) * inverse;
            double curve = (square * inverse - 0.5) * inverse * inverse;
            double mixed = error * inverse * inverse;
            double alongM = curve * hm + mixed;
            double scoreM = slope * hm - error * inverse;
            g[0] += scoreM;
            g[1] += slope * ho;
            g[2] += slope * ha;
            g[3] += slope * hb;
            m[0] += (alongM + mixed) * hm + slope * hmm + inverse;
            m[1] += alongM * ho;
            m[2] += alongM * ha + slope * hma;
            m[3] += alongM * hb + slope * hmb;
            o[1] += curve * ho * ho;
            o[2] += curve * ho * ha;
            o[3] += curve * ho * hb + slope * hob;
            a[2] += curve * ha * ha;
            a[3] += curve * ha * hb + slope * hab;
            b[3] += curve * hb * hb + slope * hbb;
            if (withOuter) {
                addOuter(result.outer, scoreM, slope * ho, slope * ha, slope * hb);
            }
        }
        for (int i = 1; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                result.hessian[i][j] = result.hessian[j][i];
            }
        }
        return result;
    }

    private static void addOuter(double[][] outer, double m, double o, double a, double b) {
        addMultiple(outer[0], m, m, o, a, b);
        addMultiple(outer[1], o, m, o, a, b);
        addMultiple(outer[2], a, m, o, a, b);
        addMultiple(outer[3], b, m, o, a, b);
    }

    private static void addMultiple(double[] row, double factor, double m, double o, double a, double b) {
        row[0] += factor * m;
        row[1] += factor * o;
        row[2] += factor * a;
        row[3] += factor * b;
    }

    /**
     * The sandwich errors of Bollerslev and Wooldridge. Where the cost is not convex, which happens on a bound, only the
     * mean has one, and the others are NaN.
     */
    public Coefficients standardErrors(Coefficients at) {
        Derivatives derivatives = derivatives(at, true);
        double[] errors = {
            Math.sqrt(derivatives.outer[0][0]) / Math.abs(derivatives.hessian[0][0]), Double.NaN, Double.NaN, Double.NaN
        };
        for (int j = 0; j < 4; j++) {
            double[] row = new double[4];
            row[j] = 1;
            if (SmallSystem.solve(derivatives.hessian, row)) {
                errors[j] = Math.sqrt(Math.max(0, Dots.dot(row, Dots.dots(row, derivatives.outer, 4))));
            }
        }
        return new Coefficients(errors[0], errors[1], errors[2], errors[3]);
    }
}
