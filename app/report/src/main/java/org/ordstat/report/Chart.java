package org.ordstat.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one figure of a report: layers on two labelled axes. Layers of one name share a colour and an entry in the legend.
 *
 * <p>Give it all the data. A layer of more points than a screen can tell apart is thinned, and the caption says so.
 */
public final class Chart {
    private static final String AMBER = "#d97d0d";
    private static final List<String> PALETTE = List.of("#2463a8", AMBER, "#2e8b6a", "#8a55b0", "#8c6239", "#2aa3b8");
    private static final String RED = "#cf2f2f";
    private static final String GREY = "#5d6875";
    private static final String PALE_BLUE = "#7fa6cf";

    /** A line of no more points shows them too. */
    private static final int FEW_POINTS = 40;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Layer> behind = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final List<Layer> inFront = new ArrayList<>();
    private final Map<String, String> colours = new HashMap<>();
    private int paletteUsed;
    private Axis.Scale xScale = Axis.Scale.LINEAR;
    private Axis.Scale yScale = Axis.Scale.LINEAR;
    private List<String> categories = List.of();
    private Layer.@Nullable Image image;
    private Layer.@Nullable Labels labels;
    private String caption = "";
    private boolean thinned;

    private Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public static Chart titled(String title, String xLabel, String yLabel) {
        return new Chart(title, xLabel, yLabel);
    }

    /** One row for each name: its estimate as a dot, and its interval as a bar. A NaN end leaves the bar out. */
    public static Chart intervals(
            String title,
            String valueLabel,
            String namesLabel,
            List<String> names,
            double[] estimates,
            double[] lower,
            double[] upper) {
        Chart chart = new Chart(title, valueLabel, namesLabel);
        chart.categories = names;
        double[] rows = IntStream.range(0, names.size()).asDoubleStream().toArray();
        return chart.add(vertical(valueLabel, GREY, new double[1]))
                .add(new Layer.Bars(valueLabel, PALE_BLUE, 3.75, false, lower, rows, upper, rows))
                .add(new Layer.Points(valueLabel, chart.colour(valueLabel), 6.5, 1, estimates, rows));
    }

    /** Pixels at whole coordinates, coloured by their values, with y growing downwards. */
    public static Chart image(String title, String valueLabel, int[] x, int[] y, double[] values) {
        Chart chart = new Chart(title, "x (pixel)", "y (pixel)");
        Thinning.Raster raster = Thinning.raster(x, y, values);
        DoubleSummaryStatistics range = Stream.of(raster.means())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        chart.thinned = raster.x()[1] - raster.x()[0] > 1;
        chart.image = new Layer.Image(
                valueLabel,
                raster.x(),
                raster.y(),
                raster.means(),
                range.getCount() == 0 ? 0 : range.getMin(),
                range.getMax());
        return chart;
    }

    /** Fixes the ends of an image's colour scale, so that several images can share it. */
    public Chart colourRange(double least, double greatest) {
        if (image != null) {
            image = new Layer.Image(image.name(), image.x(), image.y(), image.values(), least, greatest);
        }
        return this;
    }

    /** Draws on an image the borders between pixels of different regions. A pixel whose region is empty belongs to none. */
    public Chart borders(int[] x, int[] y, List<String> regions) {
        double[][] ends = Borders.of(x, y, regions);
        return add(new Layer.Bars("regions", RED, 1.5, false, ends[0], ends[1], ends[2], ends[3]));
    }

    /** A sentence under the figure on how to read it. */
    public Chart caption(String caption) {
        this.caption = caption;
        return this;
    }

    /** A line through points in order of x. */
    public Chart line(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.extremes(y), x, y);
        add(new Layer.Line(name, colour(name), 1.2, false, kept[0], kept[1]));
        return x.length > FEW_POINTS ? this : add(new Layer.Points(name, colour(name), 3, 1, x, y));
    }

    /** A dashed line, for a reference. */
    public Chart dashed(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.extremes(y), x, y);
        boolean greyIsFree = !colours.containsValue(GREY);
        return add(new Layer.Line(name, greyIsFree ? colour(name, GREY) : colour(name), 0.9, true, kept[0], kept[1]));
    }

    /** A dashed line that should not be crossed: red if that is grave, and else amber. */
    public Chart limit(String name, boolean grave, double[] x, double[] y) {
        return add(new Layer.Line(name, colour(name, grave ? RED : AMBER), 0.9, true, x, y));
    }

    /** A function that holds each y until the next x. */
    public Chart steps(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.extremes(y), x, y);
        int corners = Math.max(0, 2 * kept[0].length - 1);
        return add(new Layer.Line(
                name,
                colour(name),
                1.2,
                false,
                IntStream.range(0, corners)
                        .mapToDouble(corner -> kept[0][(corner + 1) / 2])
                        .toArray(),
                IntStream.range(0, corners)
                        .mapToDouble(corner -> kept[1][corner / 2])
                        .toArray()));
    }

    /** A stem from 0 to each y. */
    public Chart bars(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.extremes(y), x, y);
        int count = kept[0].length;
        return add(new Layer.Bars(
                name,
                colour(name),
                Math.max(0.6, Math.min(9, 220.0 / count)),
                false,
                kept[0],
                new double[count],
                kept[0],
                kept[1]));
    }

    public Chart points(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.distinct(x, y), x, y);
        return add(new Layer.Points(name, colour(name), kept[0].length > 500 ? 2.5 : 4.5, 0.7, kept[0], kept[1]));
    }

    /** Points that stand out, in red. */
    public Chart highlights(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.distinct(x, y), x, y);
        int count = kept[0].length;
        inFront.add(
                new Layer.Points(name, colour(name, RED), count > 500 ? 3 : count > 5 ? 4.5 : 7, 1, kept[0], kept[1]));
        return this;
    }

    /** A text near each of these points, the most important first. None covers a point or another text. */
    public Chart labels(String name, double[] x, double[] y, List<String> texts) {
        labels = new Layer.Labels(name, true, x, y, texts);
        return this;
    }

    /** A shaded band in order of x. An infinite end reaches the figure's edge. */
    public Chart band(String name, double[] x, double[] lower, double[] upper) {
        double[][] kept = thin(Thinning.extremes(lower, upper), x, lower, upper);
        String colour = colour(name, PALE_BLUE);
        behind.add(new Layer.Band(name, colour, kept[0], kept[1], kept[2]));
        behind.add(new Layer.Line(name, colour, 0.6, false, kept[0], kept[1]));
        behind.add(new Layer.Line(name, colour, 0.6, false, kept[0], kept[2]));
        return this;
    }

    /** A closed curve, such as a contour. */
    public Chart outline(String name, double[] x, double[] y) {
        int[] round = IntStream.concat(IntStream.range(0, x.length), IntStream.range(0, Math.min(1, x.length)))
                .toArray();
        inFront.add(
                0, new Layer.Line(name, colour(name), 1.2, false, Thinning.pick(x, round), Thinning.pick(y, round)));
        return this;
    }

    /** Vertical lines across the figure. */
    public Chart verticalMarks(String name, double... x) {
        return add(vertical(
                name, colour(name), DoubleStream.of(x).filter(Double::isFinite).toArray()));
    }

    /** Horizontal lines across the figure. */
    public Chart horizontalMarks(String name, double... y) {
        Layer.Bars turned = vertical(
                name, colour(name), DoubleStream.of(y).filter(Double::isFinite).toArray());
        return add(new Layer.Bars(
                name, turned.colour(), turned.width(), true, turned.y(), turned.x(), turned.yEnd(), turned.xEnd()));
    }

    public Chart logX() {
        xScale = Axis.Scale.LOG;
        return this;
    }

    public Chart logY() {
        yScale = Axis.Scale.LOG;
        return this;
    }

    /** If so, x is in milliseconds since 1970, and is shown as dates. */
    public Chart datesOnX(boolean dates) {
        xScale = dates ? Axis.Scale.TIME : Axis.Scale.LINEAR;
        return this;
    }

    Figure figure() {
        List<Layer> all = Stream.of(Stream.ofNullable(image), behind.stream(), layers.stream(), inFront.stream())
                .<Layer>flatMap(each -> each)
                .toList();
        Axis across = image != null
                ? new Axis(xLabel, xScale, image.x()[0], image.x()[image.x().length - 1], List.of())
                : Axis.spanning(xLabel, xScale, all.stream().flatMap(Layer::xs));
        Axis up = image != null
                ? new Axis(yLabel, yScale, image.y()[image.y().length - 1], image.y()[0], List.of())
                : categories.isEmpty()
                        ? Axis.spanning(yLabel, yScale, all.stream().flatMap(Layer::ys))
                        : Axis.ofCategories(yLabel, categories);
        List<Layer> drawn =
                new ArrayList<>(all.stream().map(layer -> layer.on(across, up)).toList());
        if (labels != null) {
            drawn.addAll(new LabelPlacer(across, up, drawn).place(labels, GREY));
        }
        drawn.removeIf(layer -> layer.xs().allMatch(values -> values.length == 0));
        return new Figure(
                title,
                (caption + (thinned ? " Points too close to tell apart are drawn as one." : "")).strip(),
                across,
                up,
                drawn);
    }

    private static Layer.Bars vertical(String name, String colour, double[] x) {
        double[] bottom =
                DoubleStream.of(x).map(each -> Double.NEGATIVE_INFINITY).toArray();
        double[] top = DoubleStream.of(x).map(each -> Double.POSITIVE_INFINITY).toArray();
        return new Layer.Bars(name, colour, 1, true, x, bottom, x, top);
    }

    private String colour(String name) {
        return colours.computeIfAbsent(name, first -> PALETTE.get(paletteUsed++ % PALETTE.size()));
    }

    private String colour(String name, String preferred) {
        return colours.computeIfAbsent(name, first -> preferred);
    }

    private double[][] thin(int[] kept, double[]... columns) {
        thinned |= kept.length < columns[0].length && columns[0].length > Thinning.MOST_POINTS;
        return Stream.of(columns).map(column -> Thinning.pick(column, kept)).toArray(double[][]::new);
    }

    private Chart add(Layer layer) {
        layers.add(layer);
        return this;
    }
}
