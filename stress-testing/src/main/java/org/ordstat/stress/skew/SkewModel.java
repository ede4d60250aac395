package org.ordstat.stress.skew;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Root;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.nearest.LimitedMove;
import org.ordstat.stress.shape.GeneralShape;
import org.ordstat.stress.shape.LossPlane;
import org.ordstat.stress.shape.Shape;
import org.ordstat.stress.shape.StudentShape;

/**
 * The density 2·f(x)·G(λᵀ(x − μ)), where f is elliptical with location μ and dispersion Σ. In the skew-t, G is the t law
 * with ν + d degrees of freedom, and its argument is also multiplied by √((ν + d)/(ν + q)). Immutable and thread-safe.
 */
public final class SkewModel {
    private static final double ASYMMETRY = 1e-9;

    private final double[] location;
    private final double[][] dispersion;
    private final Root root;
    private final double @Nullable [] skewness;
    private final Form form;
    private final List<String> names;

    /** The shape, and the names of its generator and skewing function if it is a general one. */
    private record Form(Shape shape, double df, List<String> parts) {
        static Form student(double df, int dimension) {
            return new Form(new StudentShape(df, dimension), df, List.of());
        }
    }

    private SkewModel(
            double[] location,
            double[][] dispersion,
            Root root,
            double @Nullable [] skewness,
            Form form,
            List<String> names) {
        this.location = location;
        this.dispersion = dispersion;
        this.root = root;
        this.skewness = skewness;
        this.form = form;
        this.names = names;
    }

    /** A normal law. The other families follow by the {@code with} methods. */
    public static SkewModel of(double[] location, double[][] dispersion) {
        int dimension = location.length;
        if (dimension == 0
                || dispersion.length != dimension
                || Arrays.stream(dispersion).anyMatch(row -> row.length != dimension)) {
            throw new InvalidInputException("The location has " + dimension
                    + " values. It needs at least one, and the dispersion must have as many rows and columns.");
        }
        for (int i = 0; i < dimension; i++) {
            Checks.allFinite("row " + (i + 1) + " of the dispersion", dispersion[i]);
            for (int j = 0; j < i; j++) {
                if (Math.abs(dispersion[i][j] - dispersion[j][i])
                        > ASYMMETRY * Math.sqrt(dispersion[i][i] * dispersion[j][j])) {
                    throw new InvalidInputException("The dispersion must be symmetric, but row " + (i + 1) + ", column "
                            + (j + 1) + " differs from its mirror image.");
                }
            }
        }
        Root root = Root.of(dispersion)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "The dispersion is not positive definite. No factor may be constant, or a combination of the others."));
        return new SkewModel(
                Checks.allFinite("the location", location).clone(),
                Rows.copy(dispersion),
                root,
                null,
                Form.student(Double.POSITIVE_INFINITY, dimension),
                List.of());
    }

    /** λ, with no scaling by the diagonal of Σ. */
    public SkewModel withSkewness(double... skewness) {
        Rows.oneForEach("the skewness", skewness, dimension());
        if (!(Vectors.norm(root.transposeTimes(skewness)) < 1e15)) {
            throw new InvalidInputException("The skewness is too large: √(λᵀΣλ) must be below 1e15.");
        }
        return new SkewModel(location, dispersion, root, skewness.clone(), form, names);
    }

    /** Makes it a t or skew-t model, or a normal or skew-normal one if {@code df} is infinite. */
    public SkewModel withDegreesOfFreedom(double df) {
        return with(Form.student(Shape.checkedDf(df), dimension()));
    }

    /** Makes it a general skew-elliptical model, from names such as {@code logistic} or {@code t:df=4}. */
    public SkewModel withShape(String generator, String skewing) {
        return with(new Form(
                new GeneralShape(Generator.named(generator), Skewing.named(skewing), dimension()),
                Double.POSITIVE_INFINITY,
                List.of(generator, skewing)));
    }

    /** The same from functions that have no name. Such a model cannot be saved. */
    public SkewModel withShape(Generator generator, Skewing skewing) {
        Objects.requireNonNull(generator, "generator");
        Objects.requireNonNull(skewing, "skewing");
        return with(new Form(new GeneralShape(generator, skewing, dimension()), Double.POSITIVE_INFINITY, List.of()));
    }

    private SkewModel with(Form other) {
        return new SkewModel(location, dispersion, root, skewness, other, names);
    }

    /** One name for each factor, or none. */
    public SkewModel withNames(List<String> names) {
        if (!names.isEmpty() && names.size() != dimension()) {
            throw new InvalidInputException("There are " + names.size() + " names, but " + dimension() + " factors.");
        }
        return new SkewModel(location, dispersion, root, skewness, form, List.copyOf(names));
    }

    /** The family that its parameters make it one of. */
    public Family family() {
        if (form.shape() instanceof GeneralShape) {
            return Family.SKEW_ELLIPTICAL;
        }
        if (Double.isInfinite(form.df())) {
            return skewness == null ? Family.NORMAL : Family.SKEW_NORMAL;
        }
        return skewness == null ? Family.T : Family.SKEW_T;
    }

    /** The number of factors. */
    public int dimension() {
        return location.length;
    }

    /** The location, which is the mean only without skewness. */
    public double[] location() {
        return location.clone();
    }

    /** The scale matrix, which is the covariance only of a normal model. */
    public double[][] dispersion() {
        return Rows.copy(dispersion);
    }

    /** Zeros in an elliptical model. */
    public double[] skewness() {
        return skewness == null ? new double[dimension()] : skewness.clone();
    }

    /** Infinite unless the family is t or skew-t. */
    public double degreesOfFreedom() {
        return form.df();
    }

    /** The factors' names, or nothing. */
    public List<String> names() {
        return names;
    }

    List<String> shapeNames() {
        return form.parts();
    }

    /** The natural logarithm of the density at a move of all factors. */
    public double logDensity(double... point) {
        return logDensityAt(root.solve(Vectors.plus(Rows.oneForEach("the point", point, dimension()), -1, location)));
    }

    private double logDensityAt(double[] whitened) {
        return form.shape().logDensity(Dots.dot(whitened, whitened), Dots.dot(whitened, whitenedSkewness()))
                - root.logDeterminant();
    }

    private double[] whitenedSkewness() {
        return root.transposeTimes(skewness());
    }

    /** The density's maximum among the moves that lose at least {@code loss}. */
    public Scenario mostLikelyScenario(Portfolio portfolio, double loss) {
        LossPlane.Peak peak = plane(portfolio, loss).peak();
        return new Scenario(
                Vectors.plus(location, 1, root.times(peak.point())),
                peak.binding(),
                Vectors.norm(peak.point()),
                logDensityAt(peak.point()));
    }

    /** The chance of losing at least {@code loss}. */
    public double lossProbability(Portfolio portfolio, double loss) {
        return Math.exp(logLossProbability(portfolio, loss));
    }

    /** Its natural logarithm, which holds where the chance underflows. */
    public double logLossProbability(Portfolio portfolio, double loss) {
        return plane(portfolio, loss).logProbability();
    }

    /** The same among the moves that keep these limits. A model with skewness takes none, and a loss that they rule out is refused. */
    public Scenario mostLikelyScenario(Portfolio portfolio, double loss, FactorLimits limits) {
        Scenario free = mostLikelyScenario(portfolio, loss);
        if (limits.isEmpty()) {
            return free;
        }
        if (family().isSkewed()) {
            throw new InvalidInputException("Limits need the normal or the t family, and not " + family() + ".");
        }
        double[][] ends = limits.of(
                names.isEmpty()
                        ? IntStream.rangeClosed(1, dimension())
                                .mapToObj(j -> "x" + j)
                                .toList()
                        : names);
        LimitedMove.Found found =
                new LimitedMove(location, root.rows(), ends[0], ends[1]).losing(portfolio.weights(), loss);
        return found.atLimits().isEmpty()
                ? free
                : new Scenario(found.move(), true, found.distance(), logDensity(found.move()), found.atLimits());
    }

    private LossPlane plane(Portfolio portfolio, double loss) {
        double gap = Checks.finite("The loss", loss) - portfolio.loss(location);
        return new LossPlane(
                form.shape(), root.transposeTimes(Vectors.times(-1, portfolio.weights())), whitenedSkewness(), gap);
    }

    /** @deprecated Pass the seed in an {@link Execution}. */
    @Deprecated
    public double[][] draw(int count, long seed) {
        return draw(count, Execution.defaults().withSeed(seed));
    }

    /** So many independent rows from the model, which follow from the execution's seed. */
    public double[][] draw(int count, Execution execution) {
        if (family() == Family.SKEW_ELLIPTICAL) {
            throw new InvalidInputException("A general skew-elliptical model cannot be sampled.");
        }
        UniformRandomProvider random = RandomStreams.stream(execution.seed(), 0);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double df = form.df();
        ContinuousSampler precision =
                Double.isInfinite(df) ? () -> 1 : AhrensDieterMarsagliaTsangGammaSampler.of(random, df / 2, 2 / df);
        double[] tilt = whitenedSkewness();
        double[][] rows = new double[Checks.count("The number of draws", count, 1, 50_000_000 / dimension())][];
        double[] z = new double[dimension()];
        for (int i = 0; i < count; i++) {
            Chunks.stopIfInterrupted();
            Arrays.setAll(z, j -> normal.sample());
            // Keeping z with chance Φ(λᵀz), and else −z, gives the skew-normal.
            double sign = normal.sample() < Dots.dot(tilt, z) ? 1 : -1;
            rows[i] = Vectors.plus(location, sign / Math.sqrt(precision.sample()), root.times(z));
        }
        return rows;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("family", family())
                .with("location", location)
                .with("skewness", skewness)
                .with("df", family().hasDegreesOfFreedom() ? form.df() : null)
                .toString();
    }
}
