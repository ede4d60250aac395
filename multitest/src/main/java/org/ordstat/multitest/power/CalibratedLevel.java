package org.ordstat.multitest.power;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The largest level that holds the chance of a large false discovery proportion.
 *
 * @param alpha the level
 * @param law the law of the errors at that level
 */
public record CalibratedLevel(double alpha, ErrorLaw law) implements Qualified {
    @Override
    public List<Assumption> assumes() {
        return law.assumes();
    }

    @Override
    public List<Caveat> caveats() {
        return law.caveats();
    }
}
