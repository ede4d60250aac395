package org.ordstat.timeseries.garch;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** Past returns at the next period's volatility. Any method on these rows is filtered historical simulation. */
public final class FilteredReturns implements Qualified {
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

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL);
    }

    /** The reasons to doubt a column's volatilities. */
    @Override
    public List<Caveat> caveats() {
        return IntStream.range(0, fits.size())
                .boxed()
                .flatMap(j -> fits.get(j).volatilityCaveats().stream()
                        .map(caveat -> caveat.about("In the filter of " + names.get(j))))
                .toList();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", size)
                .with("columns", fits.size())
                .caveats(caveats())
                .toString();
    }
}
