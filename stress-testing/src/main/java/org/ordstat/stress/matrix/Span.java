package org.ordstat.stress.matrix;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The flat that some points span, with coordinates in which they have mean 0 and covariance I. */
public final class Span {
    /** Eigenvalues of the correlation matrix below this share of its trace are rounding. */
    private static final double LEAST_EIGENVALUE = 1e-13;
    /** In standard deviations: what a direction that was dropped may still hold. */
    private static final double OFF_THE_FLAT = 1e-5;
    /** A spread below this share of the mean is rounding. */
    private static final double CONSTANT = 1e-13;

    private final double[] mean;
    private final double[] deviations;
    private final double[][] forward;
    private final double[][] backward;
    private final double[][] coordinates;

    /** Takes the points as columns, one array for each variable. */
    public Span(double[][] columns) {
        int size = columns[0].length;
        int dimension = columns.length;
        mean = new double[dimension];
        deviations = new double[dimension];
        double[] inverses = new double[dimension];
        double[][] centred = new double[dimension][];
        DMatrixRMaj correlation = new DMatrixRMaj(dimension, dimension);
        for (int j = 0; j < dimension; j++) {
            mean[j] = Vectors.mean(columns[j]);
            centred[j] = Vectors.minus(columns[j], mean[j]);
            double[] products = Dots.dots(centred[j], centred, j + 1);
            double deviation = Math.sqrt(products[j] / size);
            if (deviation > CONSTANT * Math.abs(mean[j])) {
                deviations[j] = deviation;
                inverses[j] = 1 / deviation;
            }
            for (int k = 0; k <= j; k++) {
                correlation.set(j, k, products[k] * inverses[j] * inverses[k] / size);
                correlation.set(k, j, correlation.get(j, k));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(dimension, true, true);
        if (!eigen.decompose(correlation)) {
            throw new InvalidInputException("The correlations of the points could not be decomposed.");
        }
        int[] kept = Indices.where(dimension, k -> eigen.getEigenvalue(k).real > LEAST_EIGENVALUE * dimension);
        forward = new double[kept.length][dimension];
        backward = new double[kept.length][dimension];
        coordinates = new double[kept.length][];
        for (int k = 0; k < kept.length; k++) {
            double[] axis = Objects.requireNonNull(eigen.getEigenVector(kept[k])).data;
            double length = Math.sqrt(eigen.getEigenvalue(kept[k]).real);
            for (int j = 0; j < dimension; j++) {
                forward[k][j] = axis[j] * inverses[j] / length;
                backward[k][j] = axis[j] * deviations[j] * length;
            }
            coordinates[k] = Rows.combination(centred, forward[k]);
        }
    }

    public int rank() {
        return forward.length;
    }

    public double[] mean() {
        return mean.clone();
    }

    /** The points in the flat's coordinates, one array for each axis. It is shared: do not change it. */
    public double[][] coordinates() {
        return coordinates;
    }

    /** The step that each coordinate stands for. It is shared: do not change it. */
    public double[][] axes() {
        return backward;
    }

    /** The linear form that gives each coordinate of a step. It is shared too. */
    public double[][] forms() {
        return forward;
    }

    /** The flat's coordinates of a step away from the mean. */
    public double[] whiten(double[] step) {
        return Rows.times(forward, step);
    }

    /** The point with these coordinates. */
    public double[] point(double[] whitened) {
        return rank() == 0 ? mean() : Vectors.plus(mean, 1, Rows.combination(backward, whitened));
    }

    public boolean contains(double[] point) {
        double[] nearest = point(whiten(Vectors.plus(point, -1, mean)));
        return Indices.all(
                mean.length,
                j -> Math.abs(point[j] - nearest[j])
                        <= OFF_THE_FLAT * deviations[j] + 10 * CONSTANT * Math.abs(mean[j]));
    }

    /**
     * Unit steps, in the flat's coordinates, along rays at equal angles after scaling two variables by their standard
     * deviations. If the points lie on a line, half of the rays go each way along it.
     */
    public double[][] rays(int count) {
        double[][] rays = new double[Checks.count("The number of rays", count, 3, 100_000)][rank()];
        for (int i = 0; i < count && rank() > 0; i++) {
            double angle = 2 * Math.PI * i / count;
            double[] ray = rank() == 1
                    ? new double[] {2 * i < count ? 1 : -1}
                    : whiten(new double[] {deviations[0] * Math.cos(angle), deviations[1] * Math.sin(angle)});
            rays[i] = Vectors.times(1 / Vectors.norm(ray), ray);
        }
        return rays;
    }
}
