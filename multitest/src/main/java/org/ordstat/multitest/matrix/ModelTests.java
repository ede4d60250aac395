package org.ordstat.multitest.matrix;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.numerics.linear.ModeratedT;
import org.ordstat.spi.Caveat;

/**
 * The t or F of a linear model in every feature, moderated or not. The covariates leave a feature the squares S, of which a labelling explains E. With
 * the prior's d₀ and s₀², and ν residual degrees of freedom, the strength is r = √(E/(S + d₀s₀²)), and q tested columns have F = r²(ν + d₀)/(q(1 − r²)).
 */
public final class ModelTests extends RowTests {
    private static final int CHUNK = 256;
    /** Sums of squares below this share of a feature's own are the rounding of its digits. */
    private static final double ROUNDING = 1e-26;
    /** The p-value of six standard deviations. */
    private static final double FAR = 2e-9;

    private final double[][] columns;
    private final Directions directions;
    private final List<LinearModel.Fit> fits;
    private final ModeratedT tests;
    private final double[] strengths;
    private final double correlation;
    private final List<Caveat> caveats;
    /** If d₀ is infinite, every feature has the variance s₀², and r² is χ² over this. */
    private final double largestSquare;

    /** Takes over the columns, one for each sample. {@code first} is the size of the first of two plain groups, and else 0. */
    public ModelTests(
            double[][] columns, SampleModel model, Directions directions, boolean moderated, int first, Chunks chunks) {
        this.columns = columns;
        this.directions = directions;
        int features = columns[0].length;
        LinearModel whole = model.whole();
        double[][] parts = new double[directions.given.length][features];
        fits = chunks
                .map(
                        "Fitting",
                        (features + CHUNK - 1) / CHUNK,
                        chunk -> IntStream.range(chunk * CHUNK, Math.min(features, (chunk + 1) * CHUNK))
                                .mapToObj(feature -> fit(whole, feature, parts))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        tests = new ModeratedT(fits, feature -> false, moderated);
        double[] within = Vectors.ofEach(fits, fit -> fit.variance() * fit.df());
        double[] none = new double[features];
        ResidualProducts products =
                new ResidualProducts(columns, sample -> none, StudentTests.inverseRoots(within), chunks);
        correlation = products.correlation(whole.df());
        caveats = products.caveats(first);

        ModeratedT.Prior prior = tests.prior();
        double[] squares = Vectors.of(features, i -> within[i] + fits.get(i).explained());
        largestSquare = 1 + Vectors.max(squares) / prior.variance();
        double[] scales = StudentTests.inverseRoots(Vectors.map(
                squares,
                own -> Double.isInfinite(prior.df())
                        ? largestSquare * prior.variance()
                        : own + prior.df() * prior.variance()));
        strengths = Vectors.of(features, i -> Math.sqrt(fits.get(i).explained()) * scales[i]);
        chunks.forEach(columns.length, sample -> {
            for (int k = 0; k < parts.length; k++) {
                Vectors.addTo(columns[sample], directions.given[k][sample], parts[k]);
            }
            Vectors.multiply(columns[sample], scales, columns[sample]);
        });
    }

    /** Leaves the feature's residuals in the columns, and its coordinates along the tested directions in {@code parts}. */
    private LinearModel.Fit fit(LinearModel model, int feature, double[][] parts) {
        double[] values = Vectors.of(columns.length, sample -> columns[sample][feature] - columns[0][feature]);
        LinearModel.Fit fit = model.fit(values);
        double floor = ROUNDING * Checks.finite("The sum of a feature's squares", Dots.dot(values, values));
        double[] residuals = model.residuals(values);
        for (int sample = 0; sample < columns.length; sample++) {
            columns[sample][feature] = residuals[sample];
        }
        for (int k = 0; k < parts.length; k++) {
            parts[k][feature] = Dots.dot(directions.given[k], values);
        }
        return new LinearModel.Fit(
                fit.effects(),
                fit.scales(),
                fit.level(),
                fit.explained() > floor ? fit.explained() : 0,
                fit.variance() > floor ? fit.variance() : 0,
                fit.df());
    }

    @Override
    public double[][] effects() {
        return Vectors.rows(directions.given.length, k -> Vectors.ofEach(fits, fit -> fit.effects()[k]));
    }

    @Override
    public double[] statistics() {
        return Vectors.of(fits.size(), tests::statistic);
    }

    @Override
    public double[] pValues() {
        return Vectors.of(fits.size(), feature -> Math.min(1, tests.pValue(feature)));
    }

    @Override
    public double correlation() {
        return correlation;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public Relabellings relabellings() {
        return directions;
    }

    @Override
    double[] strengths() {
        return strengths;
    }

    @Override
    double pValueOfStrength(double r) {
        LinearModel.Fit any = fits.get(0);
        double prior = tests.prior().df();
        int tested = directions.given.length;
        double f =
                r * r / tested * (Double.isInfinite(prior) ? largestSquare : (prior + any.df()) / ((1 - r) * (1 + r)));
        return r >= 1 ? 0 : Math.min(1, tests.pValue(tested == 1 ? Math.sqrt(f) : f, any));
    }

    @Override
    double reach() {
        return DoubleStream.iterate(1e-6, r -> r * 1.1)
                .filter(r -> pValueOfStrength(r) <= FAR)
                .findFirst()
                .orElseThrow();
    }

    @Override
    Tiles tiles(int[] order) {
        return new Tiles(columns, order, false);
    }

    @Override
    Labelling labelling(int index) {
        double[][] own = directions.of(index);
        return (tiles, tile, sums) -> tiles.project(tile, own, sums);
    }
}
