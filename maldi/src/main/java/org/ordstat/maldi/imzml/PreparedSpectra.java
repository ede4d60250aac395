package org.ordstat.maldi.imzml;

import java.util.List;
import java.util.Objects;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * Spectra that are normalised and on one axis.
 *
 * @param spectra a view of them
 * @param axis how they were made
 * @param caveats what showed on the way
 */
public record PreparedSpectra(Spectra spectra, FittedAxis axis, List<Caveat> caveats) implements Qualified {
    public PreparedSpectra {
        Objects.requireNonNull(spectra, "spectra");
        Objects.requireNonNull(axis, "axis");
        caveats = List.copyOf(caveats);
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("spectra", spectra).caveats(caveats).toString();
    }
}
