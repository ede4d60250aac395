package org.ordstat.spi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A condition under which a result holds, known by a stable name. A plugin may make its own. */
public final class Assumption {
    public static final Assumption INDEPENDENT_VALUES = of("independent-values", "independent values");
    public static final Assumption STATED_DISTRIBUTION =
            of("stated-distribution", "a distribution that was not fitted to these values");
    public static final Assumption VALID_P_VALUES = of("valid-p-values", "p-values that are valid, and all of them");
    public static final Assumption INDEPENDENT_TESTS = of("independent-tests", "independent tests");
    public static final Assumption POSITIVE_DEPENDENCE =
            of("positive-dependence", "tests that are independent or positively dependent");
    public static final Assumption PRIOR_WEIGHTS = of("prior-weights", "weights that do not come from the p-values");
    public static final Assumption EXCHANGEABLE_SAMPLES =
            of("exchangeable-samples", "independent samples that differ by nothing but their group");
    public static final Assumption EXCHANGEABLE_RESIDUALS = of(
            "exchangeable-residuals",
            "samples that are independent, and alike once the covariates are taken out, which makes the relabelling approximate");
    public static final Assumption COMMON_FACTOR = of("common-factor", "test statistics that share one normal factor");
    public static final Assumption KNOWN_EFFECTS = of("known-effects", "the effects as stated");
    public static final Assumption STATED_MODEL = of("stated-model", "that the model is of the right family");
    public static final Assumption INDEPENDENT_PERIODS = of("independent-periods", "independent periods");
    public static final Assumption STATIONARY_PERIODS =
            of("stationary-periods", "that the periods to come are like those in the data");
    public static final Assumption LINEAR_LOSS = of("linear-loss", "a loss that is linear in the factors");
    public static final Assumption QUADRATIC_LOSS = of("quadratic-loss", "a loss that is quadratic in the factors");
    public static final Assumption ELLIPTICAL_LAW = of("elliptical-law", "an elliptical distribution");
    public static final Assumption FOUR_MOMENTS = of("four-moments", "a finite fourth moment");
    public static final Assumption FINITE_VARIANCE = of("finite-variance", "a finite variance");
    public static final Assumption ZERO_MEAN = of("zero-mean", "a mean of 0");
    public static final Assumption NORMAL_VALUES = of("normal-values", "normally distributed values");
    public static final Assumption LARGE_SAMPLE =
            of("large-sample", "a sample large enough for the asymptotic distribution");
    public static final Assumption EXPONENTIAL_VALUES = of("exponential-values", "exponentially distributed values");
    public static final Assumption SMOOTH_DENSITIES = of("smooth-densities", "smooth densities on a common range");
    public static final Assumption INDEPENDENT_PIXELS = of("independent-pixels", "independent pixels");
    public static final Assumption STATIONARY_NOISE =
            of("stationary-noise", "noise that is equally smooth all over the section");
    public static final Assumption SLOPE_IS_DRIFT =
            of("slope-is-drift", "that a steady slope across the section is drift, and no marker");
    public static final Assumption INDEPENDENT_GROUPS = of("independent-groups", "independent patients or cores");
    public static final Assumption SAME_PROTOCOL =
            of("same-protocol", "tissue that is prepared and measured as that of the training");

    private final String name;
    private final String words;

    private Assumption(String name, String words) {
        this.name = name;
        this.words = words;
    }

    /** {@code words} complete the sentence "This assumes …". Two of one name are equal. */
    public static Assumption of(String name, String words) {
        return new Assumption(Objects.requireNonNull(name, "name"), Objects.requireNonNull(words, "words"));
    }

    /** Its stable name, as JSON lists it. */
    public String name() {
        return name;
    }

    /** For a reader. */
    public String words() {
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assumption that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
