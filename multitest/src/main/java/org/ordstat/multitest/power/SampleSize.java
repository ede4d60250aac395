package org.ordstat.multitest.power;

import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The least sample size that reaches a power.
 *
 * @param n the sample size; see {@link Alternative#sampleSizeMeaning}
 * @param power the power at n
 * @param powerBelow the power at n − 1; empty if the test needs n
 */
public record SampleSize(int n, double power, OptionalDouble powerBelow, List<Assumption> assumes, List<Caveat> caveats)
        implements Qualified {
    public SampleSize {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** With no assumptions and no caveats. */
    public SampleSize(int n, double power, OptionalDouble powerBelow) {
        this(n, power, powerBelow, List.of(), List.of());
    }
}
