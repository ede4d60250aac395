package org.ordstat.stress.reverse;

import java.util.Arrays;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;

/** The least-squares regression of each factor on the loss. For a linear loss its slopes are Σc/cᵀΣc. */
final class LossRegression {
    /** Residuals below this share of a factor's spread are rounding. */
    private static final double EXACT_FIT = 1e-12;

    final double[] mean;
    final double meanLoss;
    final double[] slopes;
    /** One array for each factor. */
    final double[][] residuals;

    final double[] excesses;

    LossRegression(History history) {
        mean = Rows.mean(history.rows);
        meanLoss = Vectors.mean(history.losses);
        excesses = Vectors.centred(history.losses);
        residuals = Rows.centredColumns(history.rows);
        double spread = Vectors.norm(excesses);
        double gross = history.portfolio()
                .map(held -> Vectors.norm(held.contributions(Vectors.ofEach(residuals, Vectors::norm))))
                .orElse(0.0);
        if (!(spread > EXACT_FIT * Math.max(gross, Math.abs(meanLoss)))) {
            throw new InvalidInputException("The loss is the same in every row, so the data show no way to lose more.");
        }
        slopes = Vectors.times(1 / Dots.dot(excesses, excesses), Rows.times(residuals, excesses));
        for (int j = 0; j < slopes.length; j++) {
            double before = Vectors.norm(residuals[j]);
            Vectors.addTo(residuals[j], -slopes[j], excesses);
            if (Vectors.norm(residuals[j]) < EXACT_FIT * before) {
                Arrays.fill(residuals[j], 0);
            }
        }
    }

    /** (3.5) in von Schroeder's thesis, for a loss above the mean. */
    double[] scenario(double loss) {
        return Vectors.plus(mean, loss - meanLoss, slopes);
    }

    /** The scenario plus each row's influence on it: x̄ + gβ + (uᵢ − eᵢβ)(1 + g·eᵢ/mean(e²)). */
    double[][] pseudoObservations(double loss) {
        double leverage = (loss - meanLoss) * excesses.length / Dots.dot(excesses, excesses);
        double[] scenario = scenario(loss);
        double[][] points = Rows.transposed(residuals);
        Arrays.setAll(points, i -> Vectors.plus(scenario, 1 + leverage * excesses[i], points[i]));
        return points;
    }
}
