package org.ordstat.homogeneity.demix;

import java.util.List;
import java.util.Objects;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The figures of one variable's {@link CorrectedMixture}, which itself would be too large to keep for many.
 *
 * @param correctionMean NaN if the simulation fits, as is the standard deviation
 */
public record DemixedVariable(
        String name,
        double shrinkage,
        double ksDistance,
        double radius,
        boolean rejected,
        double correctionMean,
        double correctionSd,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public DemixedVariable {
        Objects.requireNonNull(name, "name");
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }
}
