package org.ordstat.multitest.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.rule.PValueLists;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.CutList;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.lookup.Services;

/**
 * A lower bound on the true discoveries that holds for all sets of hypotheses at once, so that a set may be chosen after
 * seeing the data. By default it fails with a chance of at most 0.05. Immutable and thread-safe.
 */
public final class DiscoveryBound {
    private final boolean simes;
    private final double alpha;

    /** 0 if the list is whole. */
    private final int total;

    private final Execution execution;

    private DiscoveryBound(boolean simes, double alpha, int total, Execution execution) {
        this.simes = simes;
        this.alpha = alpha;
        this.total = total;
        this.execution = execution;
    }

    /** Closed testing with Simes' test (Goeman, Meijer, Krebs and Solari). It finds strong effects, and holds where Benjamini and Hochberg's test does. */
    public static DiscoveryBound simes() {
        return new DiscoveryBound(true, 0.05, 0, Execution.defaults());
    }

    /** From the exact one-sided band of equal local levels. It finds many weak effects, and needs independent tests. */
    public static DiscoveryBound equalLocalLevels() {
        return new DiscoveryBound(false, 0.05, 0, Execution.defaults());
    }

    /** The probability that some claim may fail, strictly between 0 and 1; 0.05 by default. */
    public DiscoveryBound withAlpha(double alpha) {
        return new DiscoveryBound(simes, Checks.level("alpha", alpha), total, execution);
    }

    /** Takes a list as the smallest of so many p-values. The others count as 1, which errs on the safe side. */
    public DiscoveryBound withTotal(int total) {
        return new DiscoveryBound(simes, alpha, PValueLists.checkedTotal(total, 1), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public DiscoveryBound withExecution(Execution execution) {
        return new DiscoveryBound(simes, alpha, total, Objects.requireNonNull(execution, "execution"));
    }

    /** NaN stands for a missing p-value, which is no hypothesis and keeps its place. */
    public Discoveries on(double[] pValues) {
        return on(pValues, List.of());
    }

    /** The same for a table's column, as {@link Procedure#adjust(TableView, String)} reads it. */
    public Discoveries on(TableView table, String column) {
        PValues read = PValues.of(table, column);
        return on(read.forBounds(), read.caveats());
    }

    private Discoveries on(double[] pValues, List<Caveat> ofInput) {
        double[] present = Adjustments.present(pValues);
        double[] whole = PValueLists.whole(present, total);
        List<Caveat> caveats = new ArrayList<>(ofInput);
        PValueLists.roundingCaveat(whole, alpha).ifPresent(caveats::add);
        if (total == 0) {
            caveats.addAll(CutList.caveats(present, "the bounds are too high"));
        }
        return new Discoveries(
                pValues,
                whole.length,
                simes ? simesThresholds(Vectors.sorted(whole)) : band(whole.length),
                alpha,
                List.of(
                        Assumption.VALID_P_VALUES,
                        simes ? Assumption.POSITIVE_DEPENDENCE : Assumption.INDEPENDENT_TESTS),
                caveats);
    }

    private Discoveries.Thresholds band(int m) {
        double[] lower = Services.require(OrderStatisticLaw.class, "org.ordstat:ordstat-core")
                .equalLocalLevels(m, alpha, execution);
        return (p, k) -> p < lower[k - 1];
    }

    /** h is the most of the largest p-values that Simes' test accepts. If it accepts some number, it accepts one fewer. */
    private Discoveries.Thresholds simesThresholds(double[] sorted) {
        int h = Bisection.first(
                        1,
                        sorted.length + 1,
                        count -> IntStream.rangeClosed(1, count)
                                .anyMatch(j -> count * sorted[sorted.length - count + j - 1] <= j * alpha))
                - 1;
        return (p, k) -> h * p <= k * alpha;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("thresholds", simes ? "simes" : "ell")
                .with("alpha", alpha)
                .toString();
    }
}
