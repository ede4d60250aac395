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
 * @param rejectedAmongAll whether it is rejected at the level divided by the number of variables, so that any is with at most the level's probability if all fit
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
        List<Caveat> caveats,
        boolean rejectedAmongAll)
        implements Qualified {
    /** Of a variable that stands alone. */
    public DemixedVariable(
            String name,
            double shrinkage,
            double ksDistance,
            double radius,
            boolean rejected,
            double correctionMean,
            double correctionSd,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this(name, shrinkage, ksDistance, radius, rejected, correctionMean, correctionSd, assumes, caveats, rejected);
    }

    public DemixedVariable {
        Objects.requireNonNull(name, "name");
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }
}
