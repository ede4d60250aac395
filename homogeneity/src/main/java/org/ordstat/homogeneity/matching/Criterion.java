package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import org.ordstat.numerics.Vectors;

/** What the weights of a sum of kernels minimise. */
public enum Criterion {
    ULSIF("uLSIF"),
    LSIF("LSIF"),
    KLIEP("KLIEP");

    final String title;

    Criterion(String title) {
        this.title = title;
    }

    double[] logTheta(Basis basis, double[] x, double[] y, double penalty) {
        if (this == KLIEP) {
            return new Kliep(basis, x, y).logTheta();
        }
        return Vectors.map(theta(new LeastSquares(basis, x, y), penalty), Math::log);
    }

    /** For each penalty, the criterion on the held-out values of the fit to the others. */
    double[] heldOutLosses(Basis basis, Fold x, Fold y, double[] penalties) {
        if (this == KLIEP) {
            double[] logTheta = logTheta(basis, x.training(), y.training(), 0);
            // Normalising on the held-out y charges a fit for the mass that it puts where the training y had a gap.
            double[] atX = logRatios(basis, logTheta, x.heldOut());
            double[] atY = logRatios(basis, logTheta, y.heldOut());
            return new double[] {
                Basis.logSumOfExponentials(atY) - Arrays.stream(atX).sum() / atX.length
            };
        }
        LeastSquares training = new LeastSquares(basis, x.training(), y.training());
        LeastSquares heldOut = new LeastSquares(basis, x.heldOut(), y.heldOut());
        return Vectors.map(penalties, penalty -> heldOut.loss(theta(training, penalty)));
    }

    private double[] theta(LeastSquares problem, double penalty) {
        return this == ULSIF ? problem.clippedRidge(penalty) : problem.nonNegativeLasso(penalty);
    }

    private static double[] logRatios(Basis basis, double[] logTheta, double[] values) {
        return Vectors.map(values, value -> basis.logSum(logTheta, value));
    }
}
