package org.ordstat.stress.matrix;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;

/** The lower triangular L with LLᵀ = Σ, by EJML. */
public final class Root {
    /** The least share of a factor's variance that the earlier factors must leave unexplained. */
    private static final double LEAST_PIVOT = 1e-13;

    private final DMatrixRMaj lower;
    private final double[][] rows;

    private Root(DMatrixRMaj lower) {
        this.lower = lower;
        rows = lower.get2DData();
    }

    /** Empty if the matrix is not positive definite. */
    public static Optional<Root> of(double[][] matrix) {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(matrix.length, true);
        if (!cholesky.decompose(new DMatrixRMaj(matrix))) {
            return Optional.empty();
        }
        Root root = new Root(cholesky.getT(null));
        return Indices.all(matrix.length, j -> root.rows[j][j] * root.rows[j][j] > LEAST_PIVOT * matrix[j][j])
                ? Optional.of(root)
                : Optional.empty();
    }

    /** Shared: do not change them. */
    public double[][] rows() {
        return rows;
    }

    public double[] times(double[] vector) {
        return Rows.times(rows, vector);
    }

    public double[] transposeTimes(double[] vector) {
        return Rows.combination(rows, vector);
    }

    public double[] solve(double[] vector) {
        double[] solution = vector.clone();
        TriangularSolver_DDRM.solveL(lower.data, solution, solution.length);
        return solution;
    }

    public double[] transposeSolve(double[] vector) {
        double[] solution = vector.clone();
        TriangularSolver_DDRM.solveTranL(lower.data, solution, solution.length);
        return solution;
    }

    /** Of L, which is half that of Σ. */
    public double logDeterminant() {
        return Vectors.sum(rows.length, j -> Math.log(rows[j][j]));
    }
}
