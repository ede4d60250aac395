package org.ordstat.timeseries.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/**
 * The cost of a series under any {@link Variant}, with exact derivatives. {@link GarchLikelihood} is its faster twin for
 * the plain one. The coordinates have the reaction α + γ/2 in place of α.
 *
 * <p>First derivatives of e and h run forwards. Second ones follow the same recursions, so they are never formed: what
 * each period feeds into them is weighted by the cost's total derivative in that period's e or h, which runs backwards.
 */
public final class VariantLikelihood {
    static final int MEAN = 0;
    static final int AR = 1;
    static final int MA = 2;
    static final int OMEGA = 3;
    static final int REACTION = 4;
    static final int GAMMA = 5;
    static final int BETA = 6;
    static final int DF = 7;
    static final int SIZE = 8;

    private final double[] values;
    private final Variant variant;

    /** The coordinates that move e, and those that move h. */
    private final int[] ofMean;

    private final int[] ofVariance;

    public VariantLikelihood(double[] values, Variant variant) {
        this.values = values;
        this.variant = variant;
        ofMean = variant.arma() ? new int[] {MEAN, AR, MA} : new int[] {MEAN};
        ofVariance = IntStream.concat(
                        IntStream.of(ofMean),
                        IntStream.rangeClosed(OMEGA, BETA).filter(j -> j != GAMMA || variant.leverage()))
                .toArray();
    }

    public double cost(Dynamics at) {
        double[] errors = at.errors(values);
        return Innovations.cost(errors, at.variances(errors), at.df());
    }

    /** Twice the Gaussian log-likelihood that the model's variances gain over a constant one. */
    public double gain(Dynamics at) {
        double[] errors = at.errors(values);
        int n = errors.length;
        return n * (Math.log(Dots.dot(errors, errors) / n) + 1)
                - 2 * Innovations.cost(errors, at.variances(errors), Double.POSITIVE_INFINITY);
    }

    /** Rows and columns of coordinates that the variant lacks are 0. */
    Derivatives derivatives(Dynamics at) {
        return new Pass(at).derivatives();
    }

    /** Sandwich errors. Where the cost is not convex, which happens on a bound, only the mean has one, and the others are NaN. */
    public Dynamics standardErrors(Dynamics at) {
        Pass pass = new Pass(at);
        Derivatives local = pass.derivatives();
        double[][] scores = pass.scores();
        for (int j = 0; j < SIZE; j++) {
            Dots.dots(scores[j], scores, SIZE, local.outer[j]);
            local.hessian[j][j] += local.hessian[j][j] == 0 ? 1 : 0;
        }
        double[] errors = new double[SIZE];
        for (int j = 0; j < SIZE; j++) {
            double[] combination = new double[SIZE];
            combination[GAMMA] = j == REACTION ? -0.5 : 0;
            combination[j] = 1;
            errors[j] = local.standardError(combination);
        }
        double ofMeanAlone = Math.sqrt(local.outer[MEAN][MEAN]) / Math.abs(local.hessian[MEAN][MEAN]);
        return new Dynamics(
                Double.isNaN(errors[MEAN]) ? ofMeanAlone : errors[MEAN],
                errors[AR],
                errors[MA],
                errors[OMEGA],
                errors[REACTION],
                errors[GAMMA],
                errors[BETA],
                errors[DF]);
    }

    /** The recursions at one point. */
    private final class Pass {
        private final int n = values.length;
        private final Dynamics at;
        private final double[] errors;
        private final double[] variances;
        private final Innovations terms;

        /** By coordinate and period. */
        private final double[][] errorSlopes = new double[OMEGA][];

        private final double[][] varianceSlopes = new double[DF][];

        /** The sign of −eₜ, halved: the derivative in γ of the weight of eₜ². */
        private final double[] halfSigns = new double[n];

        Pass(Dynamics at) {
            this.at = at;
            errors = at.errors(values);
            variances = at.variances(errors);
            terms = new Innovations(errors, variances, at.df());
            for (int t = 0; t < n; t++) {
                halfSigns[t] = Math.copySign(0.5, -errors[t]);
            }
            for (int j : ofMean) {
                errorSlopes[j] = errorSlope(j);
            }
            for (int j : ofVariance) {
                varianceSlopes[j] = varianceSlope(j);
            }
        }

        private double weight(int t) {
            return at.reaction() + at.gamma() * halfSigns[t];
        }

        private double[] errorSlope(int j) {
            double[] slope = new double[n];
            if (!variant.arma()) {
                Arrays.fill(slope, -1);
                return slope;
            }
            slope[0] = j == MEAN ? -1 : 0;
            for (int t = 1; t < n; t++) {
                double direct = j == MEAN ? at.ar() - 1 : j == AR ? at.mean() - values[t - 1] : -errors[t - 1];
                slope[t] = direct - at.ma() * slope[t - 1];
            }
            return slope;
        }

        /** Of the mean of e², with which the variance starts. */
        private double startSlope(int j) {
            return 2 * Dots.dot(errors, errorSlopes[j]) / n;
        }

        private double[] varianceSlope(int j) {
            double[] slope = new double[n];
            for (int t = 0; t < n - 1; t++) {
                slope[t + 1] = switch (j) {
                    case OMEGA -> 1;
                    case REACTION -> errors[t] * errors[t];
                    case GAMMA -> halfSigns[t] * errors[t] * errors[t];
                    case BETA -> variances[t];
                    default -> 2 * weight(t) * errors[t] * errorSlopes[j][t];
                };
            }
            double last = switch (j) {
                case OMEGA -> 1;
                case REACTION, BETA -> Dots.dot(errors, errors) / n;
                case GAMMA -> 0;
                default -> at.persistence() * startSlope(j);
            };
            slope[0] = last;
            for (int t = 1; t < n; t++) {
                last = slope[t] + at.beta() * last;
                slope[t] = last;
            }
            return slope;
        }

        /** By coordinate and period. */
        double[][] scores() {
            double[][] scores = new double[SIZE][n];
            for (int j : ofVariance) {
                Arrays.setAll(
                        scores[j],
                        t -> terms.h[t] * varianceSlopes[j][t] + (j < OMEGA ? terms.e[t] * errorSlopes[j][t] : 0));
            }
            if (variant.student()) {
                scores[DF] = Innovations.dfScores(errors, variances, at.df());
            }
            return scores;
        }

        Derivatives derivatives() {
            Derivatives result = new Derivatives(SIZE);
            for (int j : ofVariance) {
                result.gradient[j] = along(j, terms.h, terms.e);
                addPair(result, DF, j, variant.student() ? along(j, terms.vh, terms.ve) : 0);
                double[] weighted = Vectors.product(terms.hh, varianceSlopes[j]);
                for (int k : ofVariance) {
                    if (k <= j) {
                        addPair(result, j, k, (k == j ? 0.5 : 1) * Dots.dot(weighted, varianceSlopes[k]));
                    }
                }
            }
            for (int j : ofMean) {
                double[] weighted = Vectors.product(terms.he, errorSlopes[j]);
                for (int k : ofVariance) {
                    addPair(result, j, k, Dots.dot(weighted, varianceSlopes[k]));
                }
            }
            result.gradient[DF] = terms.v;
            result.hessian[DF][DF] = terms.vv;
            addCurvatureOfRecursions(result);
            return result;
        }

        private double along(int j, double[] byVariance, double[] byError) {
            return Dots.dot(byVariance, varianceSlopes[j]) + (j < OMEGA ? Dots.dot(byError, errorSlopes[j]) : 0);
        }

        private void addCurvatureOfRecursions(Derivatives result) {
            // The total derivatives of the cost in the next period's h, and in the first.
            double[] byNextVariance = new double[n];
            double byFirst = 0;
            for (int t = n - 1; t >= 0; t--) {
                byNextVariance[t] = byFirst;
                byFirst = terms.h[t] + at.beta() * byFirst;
            }
            // Each e² enters the next h and the first.
            double[] bySquare = new double[n];
            double[] curve = new double[n];
            double throughStart = byFirst * at.persistence() / n;
            for (int t = 0; t < n; t++) {
                bySquare[t] = byNextVariance[t] * weight(t) + throughStart;
                curve[t] = 0.5 * terms.ee[t] + bySquare[t];
            }
            for (int j : ofVariance) {
                addPair(result, BETA, j, Dots.dot(byNextVariance, varianceSlopes[j]));
            }
            double[] fed = Vectors.product(byNextVariance, errors);
            for (int j : ofMean) {
                addPair(result, REACTION, j, 2 * Dots.dot(fed, errorSlopes[j]) + byFirst * startSlope(j));
                addPair(result, BETA, j, byFirst * startSlope(j));
                addPair(
                        result,
                        GAMMA,
                        j,
                        variant.leverage() ? 2 * Dots.dot(Vectors.product(fed, halfSigns), errorSlopes[j]) : 0);
                double[] weighted = Vectors.product(curve, errorSlopes[j]);
                for (int k : ofMean) {
                    addPair(result, j, k, Dots.dot(weighted, errorSlopes[k]));
                }
            }
            if (variant.arma()) {
                double[] byNextError = new double[n];
                for (int t = n - 1; t > 0; t--) {
                    byNextError[t - 1] = terms.e[t] + 2 * bySquare[t] * errors[t] - at.ma() * byNextError[t];
                }
                addPair(result, MEAN, AR, Dots.sum(byNextError, 0, n));
                for (int j : ofMean) {
                    addPair(result, MA, j, -Dots.dot(byNextError, errorSlopes[j]));
                }
            }
        }
    }

    /** Adds to an entry of the Hessian and to its mirror image, and so twice on the diagonal. */
    private static void addPair(Derivatives result, int j, int k, double value) {
        result.hessian[j][k] += value;
        result.hessian[k][j] += value;
    }
}
