package org.ordstat.timeseries.garch;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Standardised;
import org.ordstat.timeseries.estimation.GarchSearch;
import org.ordstat.timeseries.estimation.Variant;
import org.slf4j.Logger;

/**
 * Fits GARCH(1,1), or a {@linkplain #named variant}, with a persistence below 1. Before the first value, the variance and the squared error are both the mean of
 * (x − μ)², as in the benchmark of Fiorentini, Calzolari and Panattoni. Immutable and thread-safe.
 */
public final class Garch {
    private static final Logger LOG = Logging.of(Garch.class);

    private final Variant variant;
    private final Execution execution;

    private Garch(Variant variant, Execution execution) {
        this.variant = variant;
        this.execution = execution;
    }

    /** By the Gaussian likelihood, which is consistent for errors of any law. */
    public static Garch gaussian() {
        return new Garch(Variant.PLAIN, Execution.defaults());
    }

    /**
     * By name: {@code garch}; {@code gjr}, in which a fall adds γ to α; or {@code arma-garch}, with an ARMA(1,1) mean.
     * With {@code -t} after it, the residuals have Student's law, scaled to the variance 1.
     */
    public static Garch named(String variant) {
        return new Garch(Variant.named(Objects.requireNonNull(variant, "variant")), Execution.defaults());
    }

    /** The columns of a filter share its threads. Nothing depends on the seed. */
    public Garch withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Garch(variant, execution);
    }

    /** Takes at least 50 values, the oldest first. */
    public FittedGarch fit(double[] values) {
        return fit(values, "the series", List.of());
    }

    /** The same for a series of one column, whose caveats the result keeps. */
    public FittedGarch fit(SeriesView series) {
        return fit(Inputs.onlyColumn(series), "the series", series.caveats());
    }

    /** The names that {@link #named} takes. */
    public static List<String> variants() {
        return Variant.names();
    }

    private FittedGarch fit(double[] values, String subject, List<Caveat> ofInput) {
        GarchSearch.requireLength(Checks.allFinite(subject, values).length);
        if (Standardised.isConstant(values)) {
            throw new InvalidInputException(
                    "Every value of " + subject + " is " + values[0] + ". It is constant, so it has no volatility.");
        }
        Standardised series = new Standardised(values);
        GarchSearch.Optimum optimum = new GarchSearch(series.values, variant).global();
        LOG.debug("GARCH of {}, standardised: {}", subject, optimum);
        return new FittedGarch(series, variant, optimum, ofInput);
    }

    /** Replaces each column by its {@linkplain FittedGarch#filtered filtered} values. Takes one period a row, the oldest first. */
    public FilteredReturns filter(double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        return filter(
                rows,
                IntStream.rangeClosed(1, width).mapToObj(j -> "column " + j).toList());
    }

    /** The same, with what to call each column in a warning or a refusal. */
    public FilteredReturns filter(double[][] rows, List<String> names) {
        Objects.requireNonNull(names, "names");
        GarchSearch.requireLength(rows.length);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != names.size()) {
                throw new InvalidInputException("Row " + (i + 1) + " has " + rows[i].length + " values, but there are "
                        + names.size() + " columns.");
            }
        }
        return new FilteredReturns(
                rows.length,
                names,
                Chunks.on(execution)
                        .map(
                                "GARCH fits",
                                names.size(),
                                j -> fit(Vectors.ofEach(rows, row -> row[j]), names.get(j), List.of())));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("variant", variant.name()).toString();
    }
}
