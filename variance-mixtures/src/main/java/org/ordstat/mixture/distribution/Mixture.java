package org.ordstat.mixture.distribution;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.contract.MixtureRules;
import org.ordstat.mixture.copula.CopulaMargin;
import org.ordstat.mixture.laws.NamedLaw;
import org.ordstat.mixture.laws.StudentLaw;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.matrix.RoundedMatrix;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Probe;

/** The law of X = μ + √W·A·Z, where Z is standard normal, Σ = AAᵀ, and W is positive and independent of Z. */
public final class Mixture implements Qualified {
    private final MixingLaw law;
    private final @Nullable Spec name;
    private final double[] location;
    private final RoundedMatrix given;
    private final ScaleMatrix scale;
    private final List<String> names;
    /** Whether it was fitted to ranks, and so knows nothing of the margins. */
    final boolean copula;

    Mixture(MixingLaw law, @Nullable Spec name, double[] location, RoundedMatrix scale) {
        this(law, name, location, scale, List.of(), false);
    }

    private Mixture(
            MixingLaw law,
            @Nullable Spec name,
            double[] location,
            RoundedMatrix scale,
            List<String> names,
            boolean copula) {
        this.copula = copula;
        this.names = List.copyOf(names);
        this.law = Objects.requireNonNull(law, "mixing");
        this.name = name;
        this.scale = scale.matrix();
        this.given = scale;
        this.location =
                Checks.allFinite("the location", sized("The location", location).clone());
    }

    /** With a law {@linkplain MixingLaw#named by name}, and location 0. Σ may be singular, and is repaired with a {@linkplain #warnings warning} if rounding has made it indefinite. */
    public static Mixture of(String mixing, double[][] scale) {
        return of(MixingLaw.named(mixing), scale);
    }

    /** With a law that has no name, and so cannot be saved. */
    public static Mixture of(MixingLaw mixing, double[][] scale) {
        return new Mixture(
                MixtureRules.checked(mixing, Probe.GLANCE),
                mixing instanceof NamedLaw named ? named.name() : null,
                new double[scale.length],
                RoundedMatrix.of(scale));
    }

    /** The centre, with one value for each coordinate; 0 by default. */
    public Mixture withLocation(double... location) {
        return new Mixture(law, name, location, given, names, copula);
    }

    /** Names the coordinates, or none of them. The names are saved with the model. */
    public Mixture withNames(List<String> names) {
        if (!names.isEmpty() && names.size() != dimension()) {
            throw new InvalidInputException(
                    "There are " + names.size() + " names, but the dimension is " + dimension() + ".");
        }
        return new Mixture(law, name, location, given, names, copula);
    }

    /** Empty unless the scale matrix had to be repaired. */
    @Override
    public List<Caveat> caveats() {
        return given.caveats();
    }

    /** Empty if the coordinates have none. */
    public List<String> names() {
        return names;
    }

    double[] sized(String what, double[] values) {
        if (values.length != dimension()) {
            throw new InvalidInputException(
                    what + " has " + values.length + " values, but the dimension is " + dimension() + ".");
        }
        return values;
    }

    /** The number of coordinates. */
    public int dimension() {
        return scale.dimension();
    }

    /** The rank of Σ, judged on its correlations. */
    public int rank() {
        return scale.rank();
    }

    /** The distribution of W. */
    public MixingLaw mixing() {
        return law;
    }

    /** The law's name with its parameters, such as {@code t:df=4}. */
    public Optional<String> mixingName() {
        return Optional.ofNullable(name).map(Spec::toString);
    }

    /** A copy of the centre. */
    public double[] location() {
        return location.clone();
    }

    /** Σ. The covariance is E[W]·Σ. */
    public double[][] scale() {
        return scale.toArray();
    }

    ScaleMatrix matrix() {
        return scale;
    }

    /** The density at each row. For a singular Σ it is that on the support, and 0 off it. */
    public Densities density(double[][] rows) {
        if (rank() == 0) {
            throw new InvalidInputException("The scale matrix is 0, so there is no density.");
        }
        double[] distances = scale.distances(Columns.of(rows, dimension()), location);
        return new Densities(distances, law, scale, row -> 0, List.of());
    }

    /** The copula's density at rows of values strictly between 0 and 1 (Hintz, Hofert and Lemieux, section 8). */
    public Densities copulaDensity(double[][] rows) {
        if (rank() < dimension()) {
            throw new InvalidInputException("The scale matrix has rank " + rank() + " in dimension " + dimension()
                    + ", so the copula has no density.");
        }
        double[][] columns = Columns.of(rows, dimension());
        CopulaMargin margin = new CopulaMargin(law, (long) rows.length * dimension());
        double[] margins = new double[rows.length];
        for (int j = 0; j < columns.length; j++) {
            Chunks.stopIfInterrupted();
            for (int i = 0; i < rows.length; i++) {
                double x = columns[j][i] > 0 && columns[j][i] < 1 ? margin.quantile(columns[j][i]) : Double.NaN;
                margins[i] += Double.isNaN(x) ? x : margin.logDensity(x) - Math.log(scale.deviation(j));
                if (!Double.isFinite(margins[i])) {
                    throw new InvalidInputException("Row " + (i + 1) + " has " + columns[j][i] + " in column " + (j + 1)
                            + (Double.isNaN(x)
                                    ? ", but a copula's values lie strictly between 0 and 1."
                                    : ", where the margin's density is too small or too large for a double."));
                }
                columns[j][i] = x * scale.deviation(j);
            }
        }
        return new Densities(
                scale.distances(columns, new double[dimension()]), law, scale, i -> margins[i], margin.caveats());
    }

    /**
     * For each pair, the limit of the chance that one coordinate is beyond its quantile, given that the other is. Empty
     * unless the law is t, or has only a few values as the normal law has.
     */
    public Optional<double[][]> tailDependence() {
        if (!(law instanceof StudentLaw) && law.atoms().isEmpty()) {
            return Optional.empty();
        }
        double df = law instanceof StudentLaw student ? student.df() : Double.POSITIVE_INFINITY;
        double[][] limits = new double[dimension()][dimension()];
        for (int i = 0; i < dimension(); i++) {
            for (int j = 0; j <= i; j++) {
                // 2·t(ν + 1) at −√((ν + 1)(1 − ρ)/(1 + ρ)).
                double share = Math.max(0, Math.min(1, (1 + scale.correlation(i, j)) / 2));
                limits[i][j] = i == j || share == 1
                        ? 1
                        : Double.isInfinite(df) ? 0 : RegularizedBeta.value(share, (df + 1) / 2, 0.5);
                limits[j][i] = limits[i][j];
            }
        }
        return Optional.of(limits);
    }

    /** The law of the squared Mahalanobis distance. */
    public DistanceLaw distanceLaw() {
        return DistanceLaw.of(law, rank());
    }

    /** The law of a standardised coordinate. */
    public Margin margin() {
        return Margin.of(law);
    }

    /** The law of one coordinate, in its own units. */
    public Margin margin(int coordinate) {
        int j = Checks.count("The coordinate's index", coordinate, 0, dimension() - 1);
        return new Margin(law, location[j], scale.deviation(j));
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixing", name == null ? law : name)
                .with("dimension", dimension())
                .with("rank", rank())
                .caveats(caveats())
                .toString();
    }

    Mixture asCopula(boolean ofRanks) {
        return new Mixture(law, name, location, given, names, ofRanks);
    }
}
