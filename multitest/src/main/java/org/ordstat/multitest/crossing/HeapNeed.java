package org.ordstat.multitest.crossing;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;

/** The memory of a whole law under a common factor, foretold at once from the limit for many hypotheses. */
public final class HeapNeed {
    /** A row of the law is about this many standard deviations of V wide. */
    private static final double WIDTH = 14;

    private HeapNeed() {}

    /** Fails now, if the work would fail for want of memory after minutes. {@code limit} gives the mean counts. */
    public static void requireMet(Groups groups, DoubleFunction<JointLaw> limit) {
        double bytes = 0;
        int before = limit.apply(-FactorMean.REACH).rows().get(0).rejections();
        for (double factor = -FactorMean.REACH; factor <= FactorMean.REACH; factor += 0.1) {
            Row row = limit.apply(factor).rows().get(0);
            bytes += Double.BYTES * WIDTH * Math.abs(row.rejections() - before) * deviation(groups, row);
            before = row.rejections();
        }
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError(String.format(
                    Locale.ROOT, "The distribution under a common factor takes over %,.0f MB.", bytes / (1 << 20)));
        }
    }

    /** Of V given R, as for two independent counts with that sum. */
    private static double deviation(Groups groups, Row row) {
        CountLaw certain = row.falseOnes().shifted(0);
        double falseOnes = certain.start();
        double found = row.rejections() - falseOnes;
        if (groups instanceof FixedGroups fixed) {
            falseOnes *= 1 - falseOnes / Math.max(1, fixed.first());
            found *= 1 - found / Math.max(1, fixed.second());
        }
        return Math.sqrt(1 / (1 / falseOnes + 1 / found));
    }
}
