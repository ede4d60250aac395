package org.ordstat.mixture.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ordstat.mixture.ecme.Ecme;
import org.ordstat.mixture.ecme.Family;
import org.ordstat.mixture.laws.StudentLaw;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.matrix.Elimination;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Fits a copula to ranks/(n + 1): the correlations by sin(πτ/2), and then the mixing parameters by the likelihood. */
public final class PseudoLikelihood {
    private static final int LEAST_ROWS = 3;

    /** With fewer rows the tails, which fix the mixing parameters, hold next to nothing. */
    private static final int FEW_ROWS = 100;

    /** A repair raises eigenvalues to at least this. */
    private static final double LEAST_EIGENVALUE = 1e-6;

    /** So many tied pairs are a tenth of the rows at one value, or no more than a hundred distinct values. */
    private static final double MANY_TIES = 0.01;

    private final Family family;
    private final Ranks[] ranks;
    private final int rows;
    private final ScaleMatrix scale;
    private final List<Caveat> ofData = new ArrayList<>();

    public PseudoLikelihood(double[][] data, Family family, Execution execution) {
        this.family = family;
        rows = Checks.count("The number of rows", data.length, LEAST_ROWS, Integer.MAX_VALUE / 2 - 1);
        int dimension =
                Checks.count("The number of columns of a copula", data[0].length, 2, ScaleMatrix.MOST_DIMENSIONS);
        ranks = Arrays.stream(Columns.of(data, dimension)).map(Ranks::new).toArray(Ranks[]::new);
        for (int j = 0; j < dimension; j++) {
            if (ranks[j].tiedShare() == 1) {
                throw new InvalidInputException(
                        "Column " + (j + 1) + " is constant, so it has no ranks. Leave it out.");
            }
        }
        List<double[]> taus =
                Chunks.on(execution).map("Kendall's tau", dimension, i -> Vectors.of(i, j -> ranks[i].tau(ranks[j])));
        double[][] correlation = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            correlation[i][i] = 1;
            for (int j = 0; j < i; j++) {
                if (Math.abs(taus.get(i)[j]) > 1 - 1e-14) {
                    throw new InvalidInputException("Columns " + (j + 1) + " and " + (i + 1)
                            + " have the same ranks, or opposite ones, so their copula has no density. Leave one out.");
                }
                correlation[i][j] = Math.sin(Math.PI / 2 * taus.get(i)[j]);
                correlation[j][i] = correlation[i][j];
            }
        }
        scale = new ScaleMatrix(definite(correlation));
        if (rows < FEW_ROWS && !family.free().isEmpty()) {
            ofData.add(Caveat.doubt(
                    CaveatKind.FEW_VALUES,
                    "With under " + FEW_ROWS
                            + " rows the ranks say little about the tails, so the mixing parameters are rough."));
        }
        IntStream.range(0, dimension)
                .filter(j -> ranks[j].tiedShare() > Math.max(MANY_TIES, 2.0 / rows))
                .findFirst()
                .ifPresent(
                        j -> ofData.add(
                                Caveat.doubt(
                                        CaveatKind.ROUNDED_VALUES,
                                        "Column " + (j + 1)
                                                + " has many ties, which no mixture has. They share their mean rank, which bends the fit.")));
    }

    /** Negative eigenvalues change their sign (Rousseeuw and Molenberghs): set near 0, they would rule the likelihood. */
    private double[][] definite(double[][] correlation) {
        int size = correlation.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(new DMatrixRMaj(correlation))) {
            throw new InvalidInputException("The correlations could not be decomposed.");
        }
        if (Indices.all(size, k -> eigen.getEigenvalue(k).real > Elimination.RANK_TOLERANCE * size)) {
            return correlation;
        }
        double[][] factor = new double[size][size];
        for (int k = 0; k < size; k++) {
            double length = Math.sqrt(Math.max(LEAST_EIGENVALUE, Math.abs(eigen.getEigenvalue(k).real)));
            double[] axis = Objects.requireNonNull(eigen.getEigenVector(k)).data;
            for (int j = 0; j < size; j++) {
                factor[j][k] = length * axis[j];
            }
        }
        double[] variances = Vectors.ofEach(factor, row -> Dots.dot(row, row));
        double[][] repaired = new double[size][size];
        double change = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                repaired[i][j] = i == j ? 1 : Dots.dot(factor[i], factor[j]) / Math.sqrt(variances[i] * variances[j]);
                change = Math.max(change, Math.abs(repaired[i][j] - correlation[i][j]));
            }
        }
        ofData.add(Caveat.note(
                CaveatKind.TRANSFORMED,
                String.format(
                        Locale.ROOT,
                        "The correlations from Kendall's tau were not positive definite. They were repaired, and none changed by more than %.2g.",
                        change)));
        if (!family.free().isEmpty()) {
            ofData.add(
                    Caveat.doubt(
                            CaveatKind.FEW_VALUES,
                            "The rows are too few for so many columns, so the tails come out too heavy. Give more rows, or hold the mixing parameters at known values."));
        }
        return repaired;
    }

    /** It has no standard errors: those of the likelihood would leave out that the ranks are estimates. */
    public Ecme.Result maximise() {
        int free = family.free().size();
        double[] lower = Vectors.of(free, family::least);
        double[] upper = Vectors.of(free, family::greatest);
        Simplex.End end = new Simplex(point -> at(point, new ArrayList<>()), lower, upper).climb(family.start());
        double[] point = end.best().point();
        List<Caveat> caveats = new ArrayList<>(ofData);
        if (!Double.isFinite(end.best().value())) {
            throw new InvalidInputException("The copula of " + family.spec(point)
                    + " has no finite density at these ranks. Choose another mixing distribution.");
        }
        for (int k = 0; k < free; k++) {
            if (point[k] == upper[k] && family.law(family.spec(point)) instanceof StudentLaw) {
                point[k] = Double.POSITIVE_INFINITY;
                caveats.add(Caveat.note(
                        CaveatKind.AT_BOUNDARY,
                        "The tails are no more dependent than those of a normal distribution, so df is infinite."));
            } else if (point[k] == lower[k] || point[k] == upper[k]) {
                caveats.add(Caveat.doubt(
                        CaveatKind.AT_BOUNDARY,
                        family.free().get(k).name()
                                + " is at the end of its range, so another mixing distribution may fit better."));
            }
        }
        if (!end.converged()) {
            caveats.add(Caveat.doubt(
                    CaveatKind.NOT_CONVERGED, "The fit had not converged after " + end.steps() + " iterations."));
        }
        double logLikelihood = at(point, caveats);
        return new Ecme.Result(
                family.spec(point),
                new double[ranks.length],
                scale.toArray(),
                Map.of(),
                logLikelihood,
                end.steps(),
                end.converged(),
                caveats.stream().distinct().toList());
    }

    private double at(double[] point, List<Caveat> caveats) {
        MixingLaw law = family.law(family.spec(point));
        CopulaMargin margin = new CopulaMargin(law, rows);
        // The columns share their ranks, so each quantile is found once.
        double[] quantiles = new double[2 * rows + 1];
        double[] logDensities = new double[quantiles.length];
        Arrays.fill(quantiles, Double.NaN);
        double[][] columns = new double[ranks.length][rows];
        double margins = 0;
        for (int j = 0; j < ranks.length; j++) {
            for (int i = 0; i < rows; i++) {
                int rank = ranks[j].doubled[i];
                if (Double.isNaN(quantiles[rank])) {
                    quantiles[rank] = margin.quantile(rank / (2.0 * (rows + 1)));
                    logDensities[rank] = margin.logDensity(quantiles[rank]);
                }
                columns[j][i] = quantiles[rank];
                margins += logDensities[rank];
            }
        }
        if (!Double.isFinite(margins)) {
            return Double.NEGATIVE_INFINITY;
        }
        Kernel kernel = Kernel.interpolated(law, ranks.length);
        double joint = kernel.logSum(scale.distances(columns, new double[ranks.length]), 1);
        caveats.addAll(kernel.isDoubtful() ? List.of(Kernel.OUT_OF_REACH) : margin.caveats());
        return joint - rows * (ranks.length * Normal.LOG_ROOT_TWO_PI + 0.5 * scale.logDeterminant()) - margins;
    }
}
