package org.ordstat.report.writers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Report;

/**
 * One axis of a figure.
 *
 * @param from the value at the left or at the bottom, which is the greater on a reversed axis
 * @param categories if there are any, the names of the values 0, 1 and so on
 */
record Axis(String label, Scale scale, double from, double to, List<String> categories) {
    private static final double MARGIN = 0.04;
    private static final double MILLISECONDS_A_DAY = 86_400_000;

    enum Scale {
        LINEAR,
        LOG,
        /** Milliseconds since 1970. */
        TIME;

        boolean shows(double value) {
            return Double.isFinite(value) && (this != LOG || value > 0);
        }

        double straighten(double value) {
            return this == LOG ? Math.log10(value) : value;
        }

        double bend(double straight) {
            return this == LOG ? Math.max(Double.MIN_VALUE, Math.pow(10, straight)) : straight;
        }
    }

    /** Wide enough for all of these values that the scale can show. */
    static Axis spanning(String label, Scale scale, Stream<double[]> values) {
        DoubleSummaryStatistics range = values.flatMapToDouble(Arrays::stream)
                .filter(scale::shows)
                .map(scale::straighten)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double greatest = range.getCount() == 0 ? 0 : range.getMax();
        double margin = greatest - least > 1e-12 * Math.abs(least)
                ? MARGIN * greatest - MARGIN * least
                : scale == Scale.TIME
                        ? MILLISECONDS_A_DAY
                        : scale == Scale.LOG || least == 0 ? 1 : Math.abs(least) / 10;
        return new Axis(
                label,
                scale,
                Math.max(-Double.MAX_VALUE, scale.bend(least - margin)),
                Math.min(Double.MAX_VALUE, scale.bend(greatest + margin)),
                List.of());
    }

    /** The first is at the top. */
    static Axis ofCategories(String label, List<String> names) {
        return new Axis(label, Scale.LINEAR, names.size(), -1, names);
    }

    /** With NaN for each value that has no place on it. */
    double[] masked(double[] values) {
        return Arrays.stream(values)
                .map(value -> scale.shows(value) ? value : Double.NaN)
                .toArray();
    }

    /** With the nearer end for each value beyond it. NaN stays. */
    double[] clamped(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.max(Math.min(from, to), Math.min(Math.max(from, to), value)))
                .toArray();
    }

    /** How far along a value lies, from 0 to 1. */
    double share(double value) {
        return (scale.straighten(value) - scale.straighten(from)) / (scale.straighten(to) - scale.straighten(from));
    }

    double at(double share) {
        return scale.bend((1 - share) * scale.straighten(from) + share * scale.straighten(to));
    }

    Map<String, @Nullable Object> fields() {
        return Report.members(
                "label",
                label,
                "scale",
                scale.name().toLowerCase(Locale.ROOT),
                "range",
                new double[] {from, to},
                "categories",
                categories);
    }
}
