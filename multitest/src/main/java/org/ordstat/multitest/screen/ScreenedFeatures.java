package org.ordstat.multitest.screen;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ordstat.multitest.design.Design;
import org.ordstat.multitest.matrix.Relabelled;
import org.ordstat.multitest.matrix.RowTests;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/** The tests of a matrix. Each array has one value for each row, with NaN for a row that was left out. Immutable. */
public final class ScreenedFeatures implements Qualified {
    /** What was tested, and how. */
    record Setting(Design design, boolean moderated, boolean counts, List<String> names) {}

    private final Setting setting;
    private final double[] differences;
    private final double[] statistics;
    private final double[] pValues;
    private final double[] maxT;
    private final Adjustment adjustment;
    private final int relabellings;
    private final boolean exact;

    private final double level;
    private final double globalPValue;
    private final double correlation;
    private final Discoveries discoveries;
    private final RelabelledBand band;
    private final List<Caveat> caveats;

    ScreenedFeatures(
            Setting setting,
            RowTests tests,
            double[] keptPValues,
            Relabelled relabelled,
            UnaryOperator<double[]> spread,
            Adjustment adjustment,
            List<Caveat> caveats) {
        this.setting = setting;
        double alpha = adjustment.procedure().alpha();
        this.adjustment = adjustment;
        this.caveats = List.copyOf(caveats);
        differences = spread.apply(differences(tests.effects()));
        statistics = spread.apply(tests.statistics());
        pValues = spread.apply(keptPValues);
        maxT = spread.apply(relabelled.maxT());
        correlation = tests.correlation();
        relabellings = tests.relabellings().count();
        exact = tests.relabellings().isComplete();
        int allowed = new DecimalShare("alpha", alpha).floorTimes(relabellings);
        level = relabelled.leastPsiAfter(allowed);
        globalPValue = relabelled.globalPValue(keptPValues);
        int m = keptPValues.length;
        double slope = level / m;
        discoveries = new Discoveries(
                pValues,
                m,
                (p, k) -> p < slope * k,
                alpha,
                List.of(exchangeable()),
                caveats.stream()
                        .filter(caveat -> !caveat.kind().equals(CaveatKind.NOT_NORMAL))
                        .toList());
        double[][] bounds = relabelled.band(allowed);
        band = new RelabelledBand(relabelled.ranks(), bounds[0], bounds[1]);
    }

    private static double[] differences(double[][] effects) {
        return effects.length == 1
                ? effects[0]
                : Vectors.of(effects[0].length, feature -> {
                    DoubleSummaryStatistics groups = DoubleStream.concat(
                                    DoubleStream.of(0), Arrays.stream(effects).mapToDouble(each -> each[feature]))
                            .summaryStatistics();
                    return groups.getMax() - groups.getMin();
                });
    }

    private Assumption exchangeable() {
        return setting.design.covariates().isEmpty()
                ? Assumption.EXCHANGEABLE_SAMPLES
                : Assumption.EXCHANGEABLE_RESIDUALS;
    }

    /** The test that was used, which is never {@link RowStatistic#AUTO}. */
    public RowStatistic test() {
        return setting.moderated ? RowStatistic.MODERATED : RowStatistic.STUDENT;
    }

    /** Whether the values were taken as counts, so that the rows with few of them were left out. */
    public boolean isOfCounts() {
        return setting.counts;
    }

    /** The name of what is tested, such as the column of the groups. */
    public String tested() {
        return setting.design.tested().name();
    }

    /** What was allowed for, each with whether it was taken as a number or as levels. */
    public List<String> covariates() {
        return setting.design.covariates().stream()
                .map(each -> each.describe(setting.design.places()))
                .toList();
    }

    /** The name of each row, or nothing if the matrix has none. */
    public List<String> names() {
        return setting.names;
    }

    /** The names of the groups; none for a slope. */
    public List<String> levels() {
        return setting.design.levels();
    }

    /** Their numbers of samples. */
    public List<Integer> sizes() {
        return setting.design.sizes();
    }

    /** The first group's means minus the second's, the slopes, or of several groups the highest mean minus the lowest. They allow for the covariates. */
    public double[] differences() {
        return differences.clone();
    }

    /** The t, or for three groups or more the F. It is 0 for a constant row. */
    public double[] statistics() {
        return statistics.clone();
    }

    /** Two-sided, from the t or F distribution. */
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
                        Stream.of(exchangeable(), Assumption.NORMAL_VALUES),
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
        return setting.design.isPaired();
    }
}
