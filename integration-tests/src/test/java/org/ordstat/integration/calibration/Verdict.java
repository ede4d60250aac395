package org.ordstat.integration.calibration;

import java.util.List;

/** One simulated answer: whether it was wrong, and whether it came with a warning. */
record Verdict(boolean wrong, boolean warned, boolean refused) {
    /** A refusal says more than a warning does. */
    static final Verdict REFUSED = new Verdict(false, true, true);

    Verdict(boolean wrong, boolean warned) {
        this(wrong, warned, false);
    }

    static Verdict of(boolean wrong, List<String> warnings) {
        return new Verdict(wrong, !warnings.isEmpty());
    }
}
