package org.ordstat.timeseries.garch;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Summary;

/** Past returns at the next period's volatility. Any method on these rows is filtered historical simulation. */
public final class FilteredReturns {
    private final int size;
    private final List<String> names;
    private final List<FittedGarch> fits;

    FilteredReturns(int size, List<String> names, List<FittedGarch> fits) {
        this.size = size;
        this.names = List.copyOf(names);
        this.fits = List.copyOf(fits);
    }

    /** One period a row. */
    public double[][] rows() {
        double[][] rows = new double[size][fits.size()];
        for (int j = 0; j < fits.size(); j++) {
            double[] column = fits.get(j).filtered();
            for (int t = 0; t < size; t++) {
                rows[t][j] = column[t];
            }
        }
        return rows;
    }

    /** One for each column. */
    public List<FittedGarch> fits() {
        return fits;
    }

    /** The reasons to doubt a column's volatilities. */
    public List<String> warnings() {
        return IntStream.range(0, fits.size())
                .boxed()
                .flatMap(j -> fits.get(j).volatilityWarnings().stream()
                        .map(warning -> "In the filter of " + names.get(j) + ": " + warning))
                .toList();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", size)
                .with("columns", fits.size())
                .warnings(warnings())
                .toString();
    }
}
