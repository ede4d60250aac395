package org.ordstat.homogeneity.twosample;

import java.util.List;
import java.util.Objects;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** One variable's test, and its p-value adjusted for all of them. */
public record TestedVariable(String name, TestResult result, double adjusted, List<Assumption> assumes)
        implements Qualified {
    public TestedVariable {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(result, "result");
        assumes = List.copyOf(assumes);
    }

    @Override
    public List<Caveat> caveats() {
        return result.caveats();
    }
}
