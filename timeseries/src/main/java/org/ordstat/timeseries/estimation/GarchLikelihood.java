package org.ordstat.timeseries.estimation;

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

    private double start(Dynamics at) {
        return meanSquare + at.mean() * (at.mean() - 2 * mean);
    }

    /** The cost of the best constant variance. */
    public double constantCost() {
        return 0.5 * values.length * (Math.log(meanSquare - mean * mean) + 1);
    }

    public double cost(Dynamics at) {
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
    public double[] volatilities(Dynamics at) {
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
    public double[] residuals(Dynamics at) {
        double[] volatilities = volatilities(at);
        double[] residuals = new double[values.length];
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] = (values[t] - at.mean()) / volatilities[t];
        }
        return residuals;
    }

    /** Each derivative of h follows a recursion like h's own. The suffixes m, o, a and b stand for μ, ω, α and β. */
    Derivatives derivatives(Dynamics at) {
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
        // The sums g of the gradient and c of the Hessian stay in registers, as entries of an array would not.
        double gm = 0;
        double go = 0;
        double ga = 0;
        double gb = 0;
        double cmm = 0;
        double cmo = 0;
        double cma = 0;
        double cmb = 0;
        double coo = 0;
        double coa = 0;
        double cob = 0;
        double caa = 0;
        double cab = 0;
        double cbb = 0;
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
            gm += slope * hm - error * inverse;
            go += slope * ho;
            ga += slope * ha;
            gb += slope * hb;
            cmm += (alongM + mixed) * hm + slope * hmm + inverse;
            cmo += alongM * ho;
            cma += alongM * ha + slope * hma;
            cmb += alongM * hb + slope * hmb;
            coo += curve * ho * ho;
            coa += curve * ho * ha;
            cob += curve * ho * hb + slope * hob;
            caa += curve * ha * ha;
            cab += curve * ha * hb + slope * hab;
            cbb += curve * hb * hb + slope * hbb;
        }
        Derivatives result = new Derivatives(4);
        System.arraycopy(new double[] {gm, go, ga, gb}, 0, result.gradient, 0, 4);
        result.hessian[0] = new double[] {cmm, cmo, cma, cmb};
        result.hessian[1] = new double[] {cmo, coo, coa, cob};
        result.hessian[2] = new double[] {cma, coa, caa, cab};
        result.hessian[3] = new double[] {cmb, cob, cab, cbb};
        return result;
    }

    /** The gradient, with the Hessian's mean in its place. That is never indefinite, and takes under half the work. */
    Derivatives scores(Dynamics at) {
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
        double gm = 0;
        double go = 0;
        double ga = 0;
        double gb = 0;
        double cmm = 0;
        double coo = 0;
        double coa = 0;
        double cob = 0;
        double caa = 0;
        double cab = 0;
        double cbb = 0;
        for (double value : values) {
            hm = alpha * squareM + beta * hm;
            ho = 1 + beta * ho;
            ha = square + beta * ha;
            hb = h + beta * hb;
            h = (omega + alpha * square) + beta * h;
            double error = value - mu;
            square = error * error;
            squareM = -2 * error;
            double inverse = 1 / h;
            double miss = 1 - square * inverse;
            double o = ho * inverse;
            double a = ha * inverse;
            double b = hb * inverse;
            gm += (miss * hm + squareM) * inverse;
            go += miss * o;
            ga += miss * a;
            gb += miss * b;
            cmm += inverse;
            coo += o * o;
            coa += o * a;
            cob += o * b;
            caa += a * a;
            cab += a * b;
            cbb += b * b;
        }
        Derivatives result = new Derivatives(4);
        System.arraycopy(new double[] {gm / 2, go / 2, ga / 2, gb / 2}, 0, result.gradient, 0, 4);
        result.hessian[0][0] = cmm;
        result.hessian[1] = new double[] {0, coo / 2, coa / 2, cob / 2};
        result.hessian[2] = new double[] {0, coa / 2, caa / 2, cab / 2};
        result.hessian[3] = new double[] {0, cob / 2, cab / 2, cbb / 2};
        return result;
    }
}
