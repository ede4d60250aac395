package org.ordstat.spi;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link Caveat} is about, known by a stable name. A plugin may make its own. The manual says what to do about each. */
public final class CaveatKind implements Serializable {
    private static final long serialVersionUID = 1L;

    // The input.
    public static final CaveatKind MISSING_VALUES = of("missing-values");
    public static final CaveatKind ROWS_LEFT_OUT = of("rows-left-out");
    public static final CaveatKind INPUT_GUESSED = of("input-guessed");
    public static final CaveatKind HEADER_GUESSED = of("header-guessed");
    public static final CaveatKind HIDDEN_ROWS = of("hidden-rows");
    public static final CaveatKind DATES_SORTED = of("dates-sorted");
    public static final CaveatKind REPEATED_DATES = of("repeated-dates");
    public static final CaveatKind UNREAD_DATES = of("unread-dates");
    public static final CaveatKind LONG_GAP = of("long-gap");
    public static final CaveatKind PRICE_LEVELS = of("price-levels");
    public static final CaveatKind UNMATCHED_NAMES = of("unmatched-names");
    public static final CaveatKind DAMAGED_FILE = of("damaged-file");
    public static final CaveatKind MIXED_POLARITY = of("mixed-polarity");
    public static final CaveatKind TRANSFORMED = of("transformed");
    public static final CaveatKind UNUSED_OPTION = of("unused-option");

    // Assumptions that the data break.
    public static final CaveatKind DEPENDENT_VALUES = of("dependent-values");
    public static final CaveatKind DEPENDENT_TESTS = of("dependent-tests");
    public static final CaveatKind DEPENDENT_PERIODS = of("dependent-periods");
    public static final CaveatKind OVERLAPPING_PERIODS = of("overlapping-periods");
    public static final CaveatKind DEPENDENT_PIXELS = of("dependent-pixels");
    public static final CaveatKind REPEATED_GROUPS = of("repeated-groups");
    public static final CaveatKind UNEQUAL_REGIONS = of("unequal-regions");
    public static final CaveatKind MASS_DRIFT = of("mass-drift");
    public static final CaveatKind NORMALISATION_SHIFT = of("normalisation-shift");
    public static final CaveatKind ROUNDED_VALUES = of("rounded-values");
    public static final CaveatKind DISCRETE_P_VALUES = of("discrete-p-values");
    public static final CaveatKind UNEQUAL_SPREAD = of("unequal-spread");
    public static final CaveatKind RAW_COUNTS = of("raw-counts");
    public static final CaveatKind WEIGHTS_FROM_DATA = of("weights-from-data");
    public static final CaveatKind CUT_LIST = of("cut-list");
    public static final CaveatKind DEFAULT_PARAMETERS = of("default-parameters");
    public static final CaveatKind CONFOUNDED = of("confounded");
    public static final CaveatKind DRAWN_EFFECTS = of("drawn-effects");
    public static final CaveatKind STRONGER_EFFECTS = of("stronger-effects");
    public static final CaveatKind NOT_NORMAL = of("not-normal");
    public static final CaveatKind HEAVY_TAILS = of("heavy-tails");
    public static final CaveatKind NONZERO_MEAN = of("nonzero-mean");
    public static final CaveatKind NONLINEAR_LOSS = of("nonlinear-loss");
    public static final CaveatKind LOG_RETURNS = of("log-returns");
    public static final CaveatKind POOR_TAIL_FIT = of("poor-tail-fit");
    public static final CaveatKind UNIFORM_MARGINS = of("uniform-margins");
    public static final CaveatKind ZERO_RUNS = of("zero-runs");

    // Limits of the method.
    public static final CaveatKind FEW_VALUES = of("few-values");
    public static final CaveatKind POOR_FIT = of("poor-fit");
    public static final CaveatKind RULED_BY_FEW_VALUES = of("ruled-by-few-values");
    public static final CaveatKind LIMIT_LAW = of("limit-law");
    public static final CaveatKind LIMIT_SCALING = of("limit-scaling");
    public static final CaveatKind UPPER_BOUND = of("upper-bound");
    public static final CaveatKind FEW_DRAWS = of("few-draws");
    public static final CaveatKind LOW_POWER = of("low-power");
    /** @deprecated No result has it: the GARCH null keeps its level on short series too. */
    @Deprecated
    public static final CaveatKind WEAK_BREAK = of("weak-break");

    public static final CaveatKind EXTRAPOLATION = of("extrapolation");
    public static final CaveatKind NOT_BINDING = of("not-binding");
    public static final CaveatKind NOT_CONVERGED = of("not-converged");
    public static final CaveatKind AT_BOUNDARY = of("at-boundary");
    public static final CaveatKind DEGENERATE = of("degenerate");
    public static final CaveatKind OTHER = of("other");

    private final String name;

    private CaveatKind(String name) {
        this.name = name;
    }

    /** Two of one name are equal. */
    public static CaveatKind of(String name) {
        return new CaveatKind(Objects.requireNonNull(name, "name"));
    }

    /** Its stable name, as JSON lists it. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CaveatKind that && name.equals(that.name);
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
