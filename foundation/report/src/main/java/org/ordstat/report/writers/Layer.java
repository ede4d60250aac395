package org.ordstat.report.writers;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Report;

/** One set of marks in a figure. Sizes are in points, of 1/72 inch. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
sealed interface Layer {
    String name();

    double[] x();

    double[] y();

    /** The values that the x axis has to span. */
    default Stream<double[]> xs() {
        return Stream.of(x());
    }

    default Stream<double[]> ys() {
        return Stream.of(y());
    }

    /** The same marks, with no value that these axes cannot show but NaN. */
    default Layer on(Axis across, Axis up) {
        return this;
    }

    Map<String, @Nullable Object> fields();

    record Points(String name, String colour, double size, double opacity, double[] x, double[] y) implements Layer {

        @Override
        public Layer on(Axis across, Axis up) {
            return new Points(name, colour, size, opacity, across.masked(x), up.masked(y));
        }

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members("kind", "points", "colour", colour, "size", size, "opacity", opacity, "x", x, "y", y);
        }
    }

    /** NaN leaves a gap. */
    record Line(String name, String colour, double width, boolean dashed, double[] x, double[] y) implements Layer {

        @Override
        public Layer on(Axis across, Axis up) {
            return new Line(name, colour, width, dashed, across.masked(x), up.masked(y));
        }

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members("kind", "line", "colour", colour, "width", width, "dashed", dashed, "x", x, "y", y);
        }
    }

    /** An end that is not finite reaches the figure's edge. */
    record Band(String name, String colour, double[] x, double[] lower, double[] upper) implements Layer {
        private static final double OPACITY = 0.25;

        @Override
        public double[] y() {
            return lower;
        }

        @Override
        public Stream<double[]> ys() {
            return Stream.of(lower, upper);
        }

        @Override
        public Layer on(Axis across, Axis up) {
            int[] rows = IntStream.range(0, x.length)
                    .filter(row -> across.scale().shows(x[row]))
                    .toArray();
            return new Band(
                    name,
                    colour,
                    Thinning.pick(x, rows),
                    up.clamped(known(lower, rows, up.from())),
                    up.clamped(known(upper, rows, up.to())));
        }

        private static double[] known(double[] ends, int[] rows, double edge) {
            return IntStream.of(rows)
                    .mapToDouble(row -> Double.isNaN(ends[row]) ? edge : ends[row])
                    .toArray();
        }

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members(
                    "kind", "band", "colour", colour, "opacity", OPACITY, "x", x, "lower", lower, "upper", upper);
        }
    }

    /** Straight strokes: bars, intervals, rules and borders. An infinite end reaches the figure's edge. */
    record Bars(
            String name,
            String colour,
            double width,
            boolean dashed,
            double[] x,
            double[] y,
            double[] xEnd,
            double[] yEnd)
            implements Layer {
        @Override
        public Stream<double[]> xs() {
            return Stream.of(x, xEnd);
        }

        @Override
        public Stream<double[]> ys() {
            return Stream.of(y, yEnd);
        }

        @Override
        public Layer on(Axis across, Axis up) {
            int[] rows = IntStream.range(0, x.length)
                    .filter(row -> DoubleStream.of(x[row], y[row], xEnd[row], yEnd[row])
                            .noneMatch(Double::isNaN))
                    .toArray();
            return new Bars(
                    name,
                    colour,
                    width,
                    dashed,
                    across.clamped(Thinning.pick(x, rows)),
                    up.clamped(Thinning.pick(y, rows)),
                    across.clamped(Thinning.pick(xEnd, rows)),
                    up.clamped(Thinning.pick(yEnd, rows)));
        }

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members(
                    "kind", "bars", "colour", colour, "width", width, "dashed", dashed, "x", x, "y", y, "x_end", xEnd,
                    "y_end", yEnd);
        }
    }

    /** Texts that begin at their places, or else end there. */
    record Labels(String name, boolean begin, double[] x, double[] y, List<String> texts) implements Layer {
        static final double SIZE = 8;

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members(
                    "kind",
                    "labels",
                    "colour",
                    "#1d2733",
                    "size",
                    SIZE,
                    "align",
                    begin ? "left" : "right",
                    "x",
                    x,
                    "y",
                    y,
                    "texts",
                    texts);
        }
    }

    /** Square cells between the edges {@code x} and {@code y}, a row of values for each y. NaN is left blank, or is grey if {@code unknown} has its column and row. */
    record Image(
            String name,
            double[] x,
            double[] y,
            double[][] values,
            List<List<Integer>> unknown,
            double least,
            double greatest)
            implements Layer {
        private static final List<String> VIRIDIS = List.of("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725");

        @Override
        public Map<String, @Nullable Object> fields() {
            return Report.members(
                    "kind",
                    "image",
                    "colours",
                    VIRIDIS,
                    "range",
                    new double[] {least, greatest > least ? greatest : least + Math.max(1, Math.abs(least))},
                    "x",
                    x,
                    "y",
                    y,
                    "values",
                    values,
                    "unknown",
                    unknown);
        }
    }
}
