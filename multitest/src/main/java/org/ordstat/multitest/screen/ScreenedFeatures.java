package org.ordstat.multitest.screen;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ordstat.multitest.matrix.Relabelled;
import org.ordstat.multitest.matrix.StudentTests;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/** The tests of a matrix. Each array has one value for each row, with NaN for a row that was left out. Immutable. */
public final class ScreenedFeatures implements Qualified {
    private final List<String> levels;
    private final List<Integer> sizes;
    private final double[] differences;
    private final double[] statistics;
    private final double[] pValues;
    private final double[] maxT;
    private final Adjustment adjustment;
    private final int relabellings;
    private final boolean exact;
    private final boolean paired;
    private final double level;
    private final double globalPValue;
    private final double correlation;
    private final Discoveries discoveries;
    private final RelabelledBand band;
    private final List<Caveat> caveats;

    ScreenedFeatures(
            List<String> levels,
            List<Integer> sizes,
            boolean paired,
            StudentTests tests,
            double[] keptPValues,
            Relabelled relabelled,
            UnaryOperator<double[]> spread,
            Adjustment adjustment,
            double alpha,
            List<Caveat> caveats) {
        this.levels = levels;
        this.paired = paired;
        this.sizes = sizes;
        this.adjustment = adjustment;
        this.caveats = List.copyOf(caveats);
        differences = spread.apply(tests.differences);
        statistics = spread.apply(tests.statistics);
        pValues = spread.apply(keptPValues);
        maxT = spread.apply(relabelled.maxT());
        correlation = tests.correlation;
        relabellings = tests.labellings.count();
        exact = tests.labellings.isComplete();
        int allowed = new DecimalShare("alpha", alpha).floorTimes(relabellings);
        level = relabelled.leastPsiAfter(allowed);
        globalPValue = relabelled.globalPValue(keptPValues);
        int m = keptPValues.length;
        double slope = level / m;
        discoveries = new Discoveries(
                pValues, m, (p, k) -> p < slope * k, alpha, List.of(Assumption.EXCHANGEABLE_SAMPLES), caveats);
        double[][] bounds = relabelled.band(allowed);
        band = new RelabelledBand(relabelled.ranks(), bounds[0], bounds[1]);
    }

    /** The names of the first group and of the second. */
    public List<String> levels() {
        return levels;
    }

    /** Their numbers of samples. */
    public List<Integer> sizes() {
        return sizes;
    }

    /** The first group's means less the second's. */
    public double[] differences() {
        return differences.clone();
    }

    /** Student's t with a pooled variance, or the paired t. It is 0 for a constant row. */
    public double[] statistics() {
        return statistics.clone();
    }

    /** Two-sided, from the t law. */
    public double[] pValues() {
        return pValues.clone();
    }

    /** The procedure on those p-values. Only these two need normal values. */
    public Adjustment adjustment() {
        return adjustment;
    }

    /** The number of labellings that were tried, the true one included. */
    public int relabellings() {
        return relabellings;
    }

    /** Whether every relabelling was taken. The claims hold either way; otherwise they vary a little with the seed. */
    public boolean isExact() {
        return exact;
    }

    /** Westfall and Young's step-down adjusted p-values, which control the family-wise error rate. */
    public double[] maxT() {
        return maxT.clone();
    }

    /** λ, such that the thresholds λk/m hold in the share 1 − α of the relabellings (Blanchard, Neuvial and Roquain). */
    public double level() {
        return level;
    }

    /** The bounds from those thresholds, for any set of rows. */
    public Discoveries discoveries() {
        return discoveries;
    }

    /** Of the hypothesis that no feature differs. */
    public double globalPValue() {
        return globalPValue;
    }

    /** The root mean square correlation between the features' residuals, which is the ρ to plan with. NaN if the data are too few. */
    public double correlation() {
        return correlation;
    }

    /** For a Q-Q plot of the p-values. */
    public RelabelledBand band() {
        return band;
    }

    @Override
    public List<Assumption> assumes() {
        return Stream.concat(
                        Stream.of(Assumption.EXCHANGEABLE_SAMPLES, Assumption.NORMAL_VALUES),
                        adjustment.assumes().stream().filter(assumed -> !assumed.equals(Assumption.VALID_P_VALUES)))
                .toList();
    }

    @Override
    public List<Caveat> caveats() {
        return Stream.concat(
                        caveats.stream(),
                        adjustment.caveats().stream()
                                .filter(caveat -> caveat.kind().equals(CaveatKind.DEPENDENT_TESTS)))
                .toList();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("features", discoveries.hypotheses())
                .with("relabellings", relabellings)
                .with("trueDiscoveries", discoveries.all().trueDiscoveries())
                .with("globalPValue", globalPValue)
                .caveats(caveats())
                .toString();
    }

    /** Whether the samples were compared in pairs. */
    public boolean isPaired() {
        return paired;
    }
}
