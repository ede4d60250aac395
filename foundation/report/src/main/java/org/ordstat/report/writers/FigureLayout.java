package org.ordstat.report.writers;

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
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Voice;

/** Turns a chart's marks into coloured layers on axes. A layer of more points than a screen can tell apart is thinned, and the caption says so. */
final class FigureLayout {
    private static final String AMBER = "#d97d0d";
    private static final List<String> PALETTE = List.of("#2463a8", AMBER, "#2e8b6a", "#8a55b0", "#8c6239", "#2aa3b8");
    private static final String RED = "#cf2f2f";
    private static final String GREY = "#5d6875";
    private static final String PALE_BLUE = "#7fa6cf";

    /** A line of no more points shows them too. */
    private static final int FEW_POINTS = 40;

    private final List<Layer> behind = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final List<Layer> inFront = new ArrayList<>();
    private final Map<String, String> colours = new HashMap<>();
    private int paletteUsed;

    private List<String> categories = List.of();
    private Layer.@Nullable Image image;
    private Layer.@Nullable Labels labels;

    private boolean thinned;

    private FigureLayout() {}

    static List<Figure> of(Report report) {
        return report.charts().stream().map(chart -> of(chart, report.voice())).toList();
    }

    static Figure of(Chart chart, Voice voice) {
        FigureLayout layout = new FigureLayout();
        chart.marks().forEach(layout::add);
        return layout.figure(chart.frame(voice));
    }

    private void add(Chart.Mark mark) {
        String name = mark.name();
        double[] x = mark.values().get(0);
        double[] y = mark.values().get(Math.min(1, mark.values().size() - 1));
        double[] last = mark.values().get(mark.values().size() - 1);
        switch (mark.kind()) {
            case INTERVALS -> intervals(name, mark.texts(), x, y, last);
            case IMAGE -> image(name, Thinning.raster(whole(x), whole(y), last));
            case COLOUR_RANGE ->
                image = image == null
                        ? null
                        : new Layer.Image(
                                image.name(), image.x(), image.y(), image.values(), image.unknown(), x[0], x[1]);
            case BORDERS -> {
                double[][] ends = Borders.of(whole(x), whole(y), mark.texts());
                layers.add(new Layer.Bars(name, RED, 1.5, false, ends[0], ends[1], ends[2], ends[3]));
            }
            case LINE -> line(name, x, y);
            case DASHED -> {
                double[][] kept = thin(Thinning.extremes(y), x, y);
                layers.add(new Layer.Line(
                        name,
                        colours.containsValue(GREY) ? colour(name) : colour(name, GREY),
                        0.9,
                        true,
                        kept[0],
                        kept[1]));
            }
            case LIMIT -> layers.add(new Layer.Line(name, colour(name, AMBER), 0.9, true, x, y));
            case GRAVE_LIMIT -> layers.add(new Layer.Line(name, colour(name, RED), 0.9, true, x, y));
            case STEPS -> steps(name, thin(Thinning.extremes(y), x, y));
            case BARS -> stems(name, thin(Thinning.extremes(y), x, y));
            case POINTS -> {
                double[][] kept = thin(Thinning.distinct(x, y), x, y);
                layers.add(
                        new Layer.Points(name, colour(name), kept[0].length > 500 ? 2.5 : 4.5, 0.7, kept[0], kept[1]));
            }
            case HIGHLIGHTS -> highlights(name, thin(Thinning.distinct(x, y), x, y));
            case LABELS -> labels = new Layer.Labels(name, true, x, y, mark.texts());
            case BAND -> band(name, thin(Thinning.extremes(y, last), x, y, last));
            case OUTLINE -> {
                int[] round = IntStream.concat(IntStream.range(0, x.length), IntStream.range(0, Math.min(1, x.length)))
                        .toArray();
                inFront.add(
                        0,
                        new Layer.Line(
                                name, colour(name), 1.2, false, Thinning.pick(x, round), Thinning.pick(y, round)));
            }
            case VERTICAL_MARKS -> layers.add(vertical(name, colour(name), x));
            case HORIZONTAL_MARKS -> {
                Layer.Bars turned = vertical(name, colour(name), x);
                layers.add(new Layer.Bars(
                        name,
                        turned.colour(),
                        turned.width(),
                        true,
                        turned.y(),
                        turned.x(),
                        turned.yEnd(),
                        turned.xEnd()));
            }
        }
    }

    private static int[] whole(double[] values) {
        return DoubleStream.of(values).mapToInt(value -> (int) value).toArray();
    }

    private void intervals(String name, List<String> names, double[] estimates, double[] lower, double[] upper) {
        categories = names;
        double[] rows = IntStream.range(0, names.size()).asDoubleStream().toArray();
        layers.add(vertical(name, GREY, new double[1]));
        layers.add(new Layer.Bars(name, PALE_BLUE, 3.75, false, lower, rows, upper, rows));
        layers.add(new Layer.Points(name, colour(name), 6.5, 1, estimates, rows));
    }

    private void image(String name, Thinning.Raster raster) {
        DoubleSummaryStatistics range = Stream.of(raster.means())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        thinned = raster.x()[1] - raster.x()[0] > 1;
        image = new Layer.Image(
                name,
                raster.x(),
                raster.y(),
                raster.means(),
                raster.unknown(),
                range.getCount() == 0 ? 0 : range.getMin(),
                range.getMax());
    }

    private void line(String name, double[] x, double[] y) {
        double[][] kept = thin(Thinning.extremes(y), x, y);
        layers.add(new Layer.Line(name, colour(name), 1.2, false, kept[0], kept[1]));
        if (x.length <= FEW_POINTS) {
            layers.add(new Layer.Points(name, colour(name), 3, 1, x, y));
        }
    }

    private void steps(String name, double[][] kept) {
        int corners = Math.max(0, 2 * kept[0].length - 1);
        layers.add(new Layer.Line(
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

    private void stems(String name, double[][] kept) {
        int count = kept[0].length;
        layers.add(new Layer.Bars(
                name,
                colour(name),
                Math.max(0.6, Math.min(9, 220.0 / count)),
                false,
                kept[0],
                new double[count],
                kept[0],
                kept[1]));
    }

    private void highlights(String name, double[][] kept) {
        int count = kept[0].length;
        inFront.add(
                new Layer.Points(name, colour(name, RED), count > 500 ? 3 : count > 5 ? 4.5 : 7, 1, kept[0], kept[1]));
    }

    private void band(String name, double[][] kept) {
        String colour = colour(name, PALE_BLUE);
        behind.add(new Layer.Band(name, colour, kept[0], kept[1], kept[2]));
        behind.add(new Layer.Line(name, colour, 0.6, false, kept[0], kept[1]));
        behind.add(new Layer.Line(name, colour, 0.6, false, kept[0], kept[2]));
    }

    private Figure figure(Chart.Frame frame) {
        String xLabel = frame.xLabel();
        String yLabel = frame.yLabel();
        Axis.Scale xScale = Axis.Scale.valueOf(frame.xScale().name());
        Axis.Scale yScale = Axis.Scale.valueOf(frame.yScale().name());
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
                frame.title(),
                (frame.caption() + (thinned ? " Points too close to tell apart are drawn as one." : "")).strip(),
                across,
                up,
                drawn);
    }

    private static Layer.Bars vertical(String name, String colour, double[] places) {
        double[] x = DoubleStream.of(places).filter(Double::isFinite).toArray();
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
}
