package org.ordstat.core.band;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Qualified;

/** The exact chance that a test rejects a contaminated sample. Immutable. */
public final class Power implements Qualified {
    private final Band band;
    private final DoubleUnaryOperator curve;
    private final double value;
    private final double share;
    private final Distribution contamination;
    private final boolean countFixed;

    Power(Band band, DoubleUnaryOperator curve, double share, Distribution contamination, boolean countFixed) {
        this.share = share;
        this.contamination = contamination;
        this.countFixed = countFixed;
        this.band = band;
        this.curve = curve;
        value = curve.applyAsDouble(share);
    }

    /** The probability that the test rejects. */
    public double value() {
        return value;
    }

    /** The share of the values that is contaminated. */
    public double share() {
        return share;
    }

    /** The distribution of the contaminated values. */
    public Distribution contamination() {
        return contamination;
    }

    /** Whether their number is fixed. Otherwise each value is contaminated with the probability {@link #share}. */
    public boolean isCountFixed() {
        return countFixed;
    }

    /** The band that is tested against. */
    public Band band() {
        return band;
    }

    /**
     * The power of the same band when another share of the values is contaminated. If the contamination was given as a
     * count, the share is rounded to a whole count.
     */
    public double atShare(double share) {
        return curve.applyAsDouble(Checks.probability("The contaminated share", share));
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES, Assumption.KNOWN_EFFECTS);
    }

    @Override
    public List<Caveat> caveats() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("value", value).with("level", band.level()).toString();
    }
}
