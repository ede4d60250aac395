package org.ordstat.mixture.mixing;

import java.util.List;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;

/** The extension point for mixing laws. */
public interface MixingLawProvider extends Provider<MixingLaw> {
    /** The parameters of the named law that a fit estimates when they are left out. */
    default List<Parameter> parameters(String name) {
        return List.of();
    }

    /** A parameter, where its search starts, and the range searched. A positive range is searched in logarithms. */
    record Parameter(String name, double start, double least, double greatest) {
        public Parameter {
            if (!(least <= start && start <= greatest && least < greatest && Double.isFinite(start))) {
                throw new InvalidInputException("The search for " + name + " starts at " + start
                        + ", but must start in its range, from " + least + " to " + greatest + ".");
            }
        }
    }
}
