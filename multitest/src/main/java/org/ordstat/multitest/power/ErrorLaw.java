package org.ordstat.multitest.power;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ordstat.multitest.crossing.CountLaw;
import org.ordstat.multitest.crossing.FactorMean;
import org.ordstat.multitest.crossing.JointLaw;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.multitest.crossing.PowerSums;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;

/**
 * The joint law of R rejections and V false ones among them, and all that follows from it. The false discovery proportion
 * (FDP) is V/R, and 0/0 is 0 throughout. Immutable and thread-safe.
 */
public final class ErrorLaw implements Qualified {
    /** A quantile may sit exactly on its level, as P(FDP = 0) = 0.95 does when all nulls are true. */
    private static final double LEVEL_SLACK = 1e-12;

    private final Hypotheses hypotheses;
    private final JointLaw outcomes;
    private final List<Row> rows;

    private final List<Caveat> ofEffects;

    ErrorLaw(Hypotheses hypotheses, JointLaw outcomes) {
        this(hypotheses, outcomes, List.of());
    }

    ErrorLaw(Hypotheses hypotheses, JointLaw outcomes, List<Caveat> ofEffects) {
        this.ofEffects = ofEffects;
        this.hypotheses = hypotheses;
        this.outcomes = outcomes;
        rows = outcomes.rows();
    }

    /** A bound on the chance of the outcomes that were left out. Under a common factor it includes the quadrature's estimated error. */
    public double error() {
        return outcomes.error();
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(
                outcomes instanceof FactorMean ? Assumption.COMMON_FACTOR : Assumption.INDEPENDENT_TESTS,
                Assumption.KNOWN_EFFECTS);
    }

    @Override
    public List<Caveat> caveats() {
        return Inputs.joined(
                ofEffects,
                error() < 1e-6
                        ? List.of()
                        : List.of(Caveat.doubt(
                                CaveatKind.NOT_CONVERGED,
                                String.format(
                                        Locale.ROOT,
                                        "The mean over the common factor did not settle, so probabilities may be off by %.1g. Use a correlation further from 1.",
                                        error()))));
    }

    /** The greatest number of rejections whose chance is not negligible. */
    public int mostRejections() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).rejections();
    }

    /** P(R = rejections and V = falseRejections). */
    public double chance(int rejections, int falseRejections) {
        int below = Bisection.first(0, rows.size(), row -> rows.get(row).rejections() > rejections) - 1;
        double chance = 0;
        for (int i = below; i >= 0 && rows.get(i).rejections() == rejections; i--) {
            chance += rows.get(i).falseOnes().at(falseRejections);
        }
        return chance;
    }

    /** P(R = r) for r from 0 to m. */
    public double[] rejectionChances() {
        return rejectionChances(hypotheses.count());
    }

    /** P(R = r) for r from 0 to {@code most}. */
    public double[] rejectionChances(int most) {
        double[] chances = new double[Checks.count("The number of rejections", most, 0, hypotheses.count()) + 1];
        rows.stream().filter(row -> row.rejections() <= most).forEach(row -> chances[row.rejections()] += row.chance());
        return chances;
    }

    /** The mean number of rejections, true and false. */
    public double expectedRejections() {
        return rows.stream().mapToDouble(row -> row.rejections() * row.chance()).sum();
    }

    /** The false discovery rate: the mean FDP. */
    public double fdr() {
        return meanOverFdp(fdp -> fdp);
    }

    /** The family-wise error rate: P(V &gt; 0). */
    public double fwer() {
        return fdpExceedance(0);
    }

    /** The standard deviation of the false discovery proportion between studies. */
    public double fdpStandardDeviation() {
        double mean = fdr();
        return Math.sqrt(meanOverFdp(fdp -> (fdp - mean) * (fdp - mean)));
    }

    /** P(FDP &gt; gamma), with gamma read as its shortest decimal. */
    public double fdpExceedance(double gamma) {
        DecimalShare share = new DecimalShare("gamma", gamma);
        return sum(row -> row.falseOnes().between(share.floorTimes(row.rejections()) + 1, row.rejections()));
    }

    /** The least x with P(FDP ≤ x) ≥ level. */
    public double fdpQuantile(double level) {
        double allowed = 1 - Checks.level("The level of a quantile", level) + LEVEL_SLACK;
        double tooSmall = -1;
        double enough = 1;
        double aboveEnough = 0;
        // Two different FDPs lie at least 1/m² apart.
        while (enough - tooSmall > Math.max(Math.ulp(enough), 0.25 / hypotheses.count() / hypotheses.count())) {
            double middle = (tooSmall + enough) / 2;
            double top = enough;
            double above =
                    aboveEnough + sum(row -> row.falseOnes().between(mostFalse(row, middle) + 1, mostFalse(row, top)));
            if (above <= allowed) {
                enough = middle;
                aboveEnough = above;
            } else {
                tooSmall = middle;
            }
        }
        double found = enough;
        return rows.stream()
                .mapToDouble(row -> fdp(mostFalse(row, found), row))
                .max()
                .orElse(0);
    }

    /** The mean share of the false hypotheses that is rejected. */
    public double averagePower() {
        return hypotheses.groups instanceof FixedGroups fixed
                ? sum(row -> PowerSums.average(row, fixed.second()))
                : Math.min(1, outcomes.averagePowerInRandomModel());
    }

    /** The chance of rejecting at least the share {@code lambda} of the false hypotheses, read as its shortest decimal. */
    public double lambdaPower(double lambda) {
        DecimalShare share = new DecimalShare("lambda", Checks.positive("lambda", lambda));
        return hypotheses.groups instanceof FixedGroups fixed
                ? sum(row -> PowerSums.atLeast(row, fixed.second(), share))
                : Math.min(1, outcomes.lambdaPowerInRandomModel(share));
    }

    private static int mostFalse(Row row, double fdp) {
        return fdp < 0 ? -1 : (int) (fdp * row.rejections());
    }

    private static double fdp(int falseOnes, Row row) {
        return (double) falseOnes / Math.max(1, row.rejections());
    }

    private double meanOverFdp(DoubleUnaryOperator function) {
        return sum(row -> {
            CountLaw falseOnes = row.falseOnes();
            double sum = 0;
            for (int count = falseOnes.start(); count < falseOnes.end(); count++) {
                sum += falseOnes.at(count) * function.applyAsDouble(fdp(count, row));
            }
            return sum;
        });
    }

    /** A chance, or the mean of a share: rounding must not take it past 1. */
    private double sum(ToDoubleFunction<Row> share) {
        return Math.min(1, rows.stream().mapToDouble(share).sum());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("hypotheses", hypotheses.count())
                .with("fdr", fdr())
                .with("expectedRejections", expectedRejections())
                .with("error", error())
                .toString();
    }

    /** The hypotheses that it is the law of. */
    public Hypotheses hypotheses() {
        return hypotheses;
    }
}
