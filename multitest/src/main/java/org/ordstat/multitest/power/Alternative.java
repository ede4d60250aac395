package org.ordstat.multitest.power;

import java.util.OptionalInt;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** The law of a p-value whose null hypothesis is false. It may depend on a sample size that is still open. */
@FunctionalInterface
public interface Alternative {
    /** Such as {@code z:ncp=3}, {@code t:effect=0.8,groups=2}, {@code chisq:df=2,ncp=12}, {@code beta:a=0.3} or {@code dirac}. */
    static Alternative named(String text) {
        return Provider.resolve(Services.all(AlternativeProvider.class), "alternative", text);
    }

    /** The chance that the p-value is at most {@code level}: the power of a single test. */
    Chance cdf(double level);

    /** Present if the law still needs a sample size. */
    default OptionalInt leastSampleSize() {
        return OptionalInt.empty();
    }

    /** The law with n observations in each group. */
    default Alternative withSampleSize(int n) {
        throw new InvalidInputException(
                "This alternative does not depend on a sample size. For one that does, give an effect, as in t:effect=0.5.");
    }
}
