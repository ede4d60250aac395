package org.ordstat.cli.multitest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.report.Chart;
import org.ordstat.report.Wording;
import org.ordstat.tables.Column;
import org.ordstat.tables.Table;

/** A table's column of p-values, with NaN where one is missing. */
final class PValues {
    final double[] values;
    final List<String> warnings;

    PValues(Table table, ColumnOption option) {
        Column column = option.pick(table);
        values = column.numbers();
        warnings = new ArrayList<>(table.warnings());
        int missing = 0;
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 || values[row] > 1) {
                throw column.refusal(
                        row, "the p-value " + Wording.number(values[row], 15) + " must lie between 0 and 1.");
            }
            missing += Double.isNaN(values[row]) ? 1 : 0;
        }
        if (missing > 0) {
            warnings.add("Left out " + Wording.count(missing, "missing p-value") + ".");
        }
    }

    /** The sorted p-values against the critical values. Every procedure rejects the smallest ones. */
    Chart chart(Procedure procedure, int rejections) {
        double[] sorted =
                Arrays.stream(values).filter(p -> !Double.isNaN(p)).sorted().toArray();
        double[] ranks =
                IntStream.rangeClosed(1, sorted.length).asDoubleStream().toArray();
        double least = Arrays.stream(sorted).filter(p -> p > 0).findFirst().orElse(1);
        Arrays.setAll(sorted, i -> Math.max(least, sorted[i]));
        Chart chart = Chart.titled("Sorted p-values", "rank", "p-value")
                .logX()
                .logY()
                .highlights("rejected", Arrays.copyOf(ranks, rejections), Arrays.copyOf(sorted, rejections))
                .points(
                        "kept",
                        Arrays.copyOfRange(ranks, rejections, ranks.length),
                        Arrays.copyOfRange(sorted, rejections, ranks.length))
                .dashed(
                        "expected if all nulls are true",
                        ranks,
                        Arrays.stream(ranks)
                                .map(rank -> rank / (ranks.length + 1))
                                .toArray());
        return procedure.isStepwise()
                ? chart.line("critical values", ranks, procedure.criticalValues(ranks.length))
                : chart;
    }
}
