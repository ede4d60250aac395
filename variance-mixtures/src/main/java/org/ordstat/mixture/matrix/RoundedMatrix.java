package org.ordstat.mixture.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.WrittenDigits;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/**
 * A scale matrix as a file gave it. A singular matrix that is saved with few digits gets small negative eigenvalues; where
 * the rounding explains them, they are set to 0.
 *
 * @param caveats the note on the repair, if there was one
 */
public record RoundedMatrix(ScaleMatrix matrix, List<Caveat> caveats) {
    /** In correlations. Round numbers such as 1 and 0.9 are taken to be good to two decimals: they may be exact. */
    private static final double COARSEST = 0.005;

    private static final double FINEST = 1e-14;

    public static RoundedMatrix of(double[][] written) {
        try {
            return new RoundedMatrix(new ScaleMatrix(written), List.of());
        } catch (ScaleMatrix.IndefiniteException indefinite) {
            return repaired(written).orElseThrow(() -> indefinite);
        }
    }

    private static Optional<RoundedMatrix> repaired(double[][] written) {
        int size = written.length;
        double[] deviations = Vectors.of(size, i -> Math.sqrt(written[i][i]));
        WrittenDigits digits = WrittenDigits.of(
                IntStream.range(0, size).boxed().flatMapToDouble(i -> Arrays.stream(written[i], 0, i + 1)));
        DMatrixRMaj correlation = new DMatrixRMaj(size, size);
        DMatrixRMaj slack = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double unit = deviations[i] * deviations[j];
                if (unit == 0 && written[i][j] != 0) {
                    return Optional.empty();
                }
                correlation.set(i, j, unit == 0 ? 0 : (0.5 * written[i][j] + 0.5 * written[j][i]) / unit);
                slack.set(
                        i, j, Math.max(FINEST, Math.min(COARSEST, digits.reachAbove(Math.abs(written[i][j])) / unit)));
            }
        }
        return excess(correlation, slack).map(excess -> without(excess, correlation, deviations, written));
    }

    /** Minus the part of the correlations that has negative eigenvalues; empty if no rounding within the slack explains it. */
    private static Optional<DMatrixRMaj> excess(DMatrixRMaj correlation, DMatrixRMaj slack) {
        int size = correlation.numRows;
        // No rounding moves an eigenvalue further than its row sums. This refuses without the cost of the eigenvalues.
        DMatrixRMaj lifted = correlation.copy();
        CommonOps_DDRM.addEquals(lifted, CommonOps_DDRM.diag(CommonOps_DDRM.sumRows(slack, null).data));
        if (!DecompositionFactory_DDRM.chol(size, true).decompose(lifted)) {
            return Optional.empty();
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(correlation.copy())) {
            return Optional.empty();
        }
        DMatrixRMaj excess = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            Chunks.stopIfInterrupted();
            if (eigen.getEigenvalue(k).real < 0) {
                DMatrixRMaj axis = Objects.requireNonNull(eigen.getEigenVector(k));
                VectorVectorMult_DDRM.addOuterProd(-eigen.getEigenvalue(k).real, axis, axis, excess);
            }
        }
        // A semidefinite matrix has a product of at least 0 with the excess, and the correlations have −|excess|².
        double explained = 0;
        for (int i = 0; i < excess.data.length; i++) {
            explained += Math.abs(excess.data[i]) * slack.data[i];
        }
        return Dots.dot(excess.data, excess.data) <= explained ? Optional.of(excess) : Optional.empty();
    }

    /** Keeps the variances as they were written. */
    private static RoundedMatrix without(
            DMatrixRMaj excess, DMatrixRMaj correlation, double[] deviations, double[][] written) {
        double[][] repaired = Columns.copy(written);
        double largest = 0;
        for (int i = 0; i < repaired.length; i++) {
            for (int j = 0; j < i; j++) {
                double lifted = (correlation.get(i, j) + excess.get(i, j))
                        / Math.sqrt((1 + excess.get(i, i)) * (1 + excess.get(j, j)));
                repaired[i][j] = lifted * deviations[i] * deviations[j];
                largest = Math.max(largest, Math.abs(lifted - correlation.get(i, j)));
            }
        }
        Columns.mirror(repaired);
        return new RoundedMatrix(
                new ScaleMatrix(repaired),
                List.of(Caveat.note(
                        CaveatKind.TRANSFORMED,
                        String.format(
                                Locale.ROOT,
                                "The scale matrix has negative eigenvalues that the rounding of its digits explains. They were set to 0, which changed no correlation by more than %.1e. Save it with more digits to avoid this.",
                                largest))));
    }
}
