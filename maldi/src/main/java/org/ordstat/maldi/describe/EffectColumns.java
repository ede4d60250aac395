package org.ordstat.maldi.describe;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Wording;

/** The sizes of the differences between classes of units, as fields and columns. */
final class EffectColumns {
    private static final double CONFIDENCE = 0.95;

    private EffectColumns() {}

    /** Of more than two classes, each has its fold change against class 0. */
    static Map<String, double[]> of(GroupMeans units, boolean withIntervals) {
        int classes = units.labels().classes().size();
        Map<String, double[]> columns = new LinkedHashMap<>();
        IntFunction<String> change = index -> "log2_fold_change" + (classes == 2 ? "" : "_" + index);
        IntStream.range(1, classes).forEach(index -> columns.put(change.apply(index), units.log2FoldChanges(index)));
        IntStream.range(0, classes).forEach(index -> columns.put("mean_" + index, units.geometricMeans(index)));
        for (int index = 1; withIntervals && index < classes; index++) {
            double[] changes = units.log2FoldChanges(index);
            double[] margins = units.foldChangeMargins(index, CONFIDENCE);
            columns.put(change.apply(index) + "_lower", Vectors.of(changes.length, j -> changes[j] - margins[j]));
            columns.put(change.apply(index) + "_upper", Vectors.of(changes.length, j -> changes[j] + margins[j]));
        }
        IntStream.range(0, classes).forEach(index -> columns.put("share_" + index, units.shares(index)));
        return columns;
    }

    /** For the line of a marker of two classes. */
    static String remark(GroupMeans units, int channel) {
        double change = units.log2FoldChanges()[channel];
        if (!Double.isInfinite(change)) {
            return ", log2 fold change " + Wording.number(change, 2);
        }
        int index = change > 0 ? 1 : 0;
        return ", only in " + units.labels().classes().get(index) + ": in "
                + Wording.percent(units.shares(index)[channel]) + " of its units";
    }
}
