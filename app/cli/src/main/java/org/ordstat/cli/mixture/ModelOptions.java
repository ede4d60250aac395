package org.ordstat.cli.mixture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.cli.shell.Takes;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.DistanceLaw;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFile;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.columns.NamedMatrix;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a mixture. */
final class ModelOptions {
    static final String LAWS =
            "normal, t:df=, pareto:alpha=, inverse-burr:nu1=,nu2=, gamma:shape= or contaminated:p=,w=.";

    @Option(names = "--mixing", paramLabel = "NAME", description = "The distribution of W: " + LAWS)
    @Nullable
    String mixing;

    @Option(names = "--location", paramLabel = "M,M", description = "The location. Default: 0.")
    @Nullable
    NumberList location;

    @Option(
            names = "--scale",
            paramLabel = "FILE",
            description = "The scale matrix, which may be singular. Default: the identity.")
    @Nullable
    Path scale;

    @Option(
            names = "--correlation",
            paramLabel = "PATTERN",
            description = "The scale matrix by pattern: equi:rho= or ar1:rho=.")
    @Nullable
    String correlation;

    @Option(names = "--dimension", paramLabel = "D", description = "Needed only if nothing else fixes it.")
    @Nullable
    Integer dimension;

    @Takes(Takes.Kind.MODEL)
    @Option(names = "--model", paramLabel = "FILE", description = "All of the above, as fit --save wrote it.")
    @Nullable
    Path saved;

    @Mixin
    TableOptions input;

    private final List<Caveat> caveats = new ArrayList<>();

    /** Whether a file fixes the dimension. */
    boolean isInFile() {
        return saved != null || scale != null;
    }

    /** {@code implied} is the dimension that the command's other input suggests, or 0. */
    Mixture mixture(Invocation invocation, int implied) {
        Mixture mixture = saved == null ? described(invocation, implied) : open(invocation, saved);
        if (dimension != null && dimension != mixture.dimension()) {
            throw Sentence.refusal(
                    "{dimension} is {}, but the scale matrix has {} rows.", dimension, mixture.dimension());
        }
        caveats.addAll(mixture.caveats());
        return mixture;
    }

    /** Without a matrix, the law of the distance needs none to be made. */
    DistanceLaw distanceLaw(Invocation invocation) {
        return !isInFile() && correlation == null && location == null && mixing != null && dimension != null
                ? DistanceLaw.of(MixingLaw.named(mixing), dimension)
                : mixture(invocation, 0).distanceLaw();
    }

    private Mixture open(Invocation invocation, Path file) {
        if (mixing != null || location != null || scale != null || correlation != null) {
            throw Sentence.refusal(
                    "{model} holds the whole model. Leave out {mixing}, {location}, {scale} and {correlation}.");
        }
        return invocation.model(file, MixtureFile::fromJson, MixtureFile::open);
    }

    private Mixture described(Invocation invocation, int implied) {
        if (mixing == null) {
            throw Sentence.refusal("Give the mixing distribution, as in {mixing t:df=4}, or a saved {model}.");
        }
        double[] centre = location == null ? new double[1] : location.values();
        Mixture mixture = scale == null
                ? Mixture.of(
                        mixing,
                        pattern(centre.length > 1 ? centre.length : location == null ? implied : Math.max(1, implied)))
                : fromTable(invocation, mixing, scale);
        return mixture.withLocation(centre.length == 1 ? Vectors.filled(mixture.dimension(), centre[0]) : centre);
    }

    private double[][] pattern(int implied) {
        if (dimension == null && (implied == 0 || (implied == 1 && correlation != null))) {
            throw Sentence.refusal("Nothing fixes the dimension. Give {dimension}.");
        }
        int size = dimension == null ? implied : dimension;
        return correlation == null ? Correlations.identity(size) : Correlations.named(correlation, size);
    }

    private Mixture fromTable(Invocation invocation, String law, Path file) {
        if (correlation != null) {
            throw Sentence.refusal("Give {scale} or {correlation}, not both.");
        }
        NamedMatrix matrix = NamedMatrix.of(input.readMatrix(invocation, file), "a scale matrix");
        caveats.addAll(matrix.caveats());
        return Mixture.of(law, matrix.rows()).withNames(matrix.names());
    }

    /** On the scale matrix's file. */
    List<Caveat> caveats() {
        return caveats;
    }
}
