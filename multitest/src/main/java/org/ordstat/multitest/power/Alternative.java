package org.ordstat.multitest.power;

import java.util.List;
import java.util.OptionalInt;
import org.ordstat.multitest.alternative.Mixture;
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

    /** Each false hypothesis draws one of these, with a chance in proportion to its weight. */
    static Alternative mixture(List<Alternative> components, double[] weights) {
        return Mixture.of(components, weights);
    }

    /** The same by name, each with an optional {@code weight}, as in {@code z:ncp=2,weight=3}. */
    static Alternative mixtureOf(List<String> texts) {
        return Mixture.named(texts);
    }

    /** Each false hypothesis draws one of the effects, for a test such as {@code t:groups=2}. */
    static Alternative ofEffects(String test, double[] effects) {
        return Mixture.ofEffects(test, effects);
    }

    /**
     * Where a test statistic falls when it rejects.
     *
     * @param weight the chance that a false hypothesis has this statistic
     * @param lower the chance of rejecting because it is small
     * @param upper the chance of rejecting because it is large
     */
    record Tails(double weight, Chance lower, Chance upper) {}

    /** The statistics behind {@link #cdf}, on which a common factor acts. By default there is one, −p. */
    default List<Tails> tails(double level) {
        return List.of(new Tails(1, Chance.ZERO, cdf(level)));
    }

    /** Whether a true null's statistic rejects in both tails, with half the level in each. */
    default boolean isTwoSided() {
        return false;
    }

    /** What the sample size counts, for a reader. */
    default String sampleSizeMeaning() {
        return "in each group";
    }

    /** The chance that the p-value is at most {@code level}: the power of a single test. */
    Chance cdf(double level);

    /** Present if the law still needs a sample size. */
    default OptionalInt leastSampleSize() {
        return OptionalInt.empty();
    }

    /** The law with the sample size n; see {@link #sampleSizeMeaning}. */
    default Alternative withSampleSize(int n) {
        throw new InvalidInputException(
                "This alternative does not depend on a sample size. For one that does, give an effect, as in t:effect=0.5.");
    }
}
