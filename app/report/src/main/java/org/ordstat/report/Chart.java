package org.ordstat.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One figure of a report: layers on two labelled axes. Layers of one name share a colour and an entry in the legend.
 *
 * <p>Give it all the data. A layer of more points than a screen can tell apart is thinned, and the caption says so.
 */
public final class Chart {
    private final Map<String, Object> description = new LinkedHashMap<>();
    private final List<Map<String, Object>> layers = new ArrayList<>();
    final String title;
    String caption = "";
    boolean thinned;

    private Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        description.put("title", title);
        description.put("xLabel", xLabel);
        description.put("yLabel", yLabel);
        description.put("layers", layers);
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
        chart.description.put("categories", names);
        return chart.add("intervals", valueLabel, estimates, lower, upper);
    }

    /** Pixels at whole coordinates, coloured by their values, with y growing downwards. */
    public static Chart image(String title, String valueLabel, int[] x, int[] y, double[] values) {
        Chart chart = new Chart(title, "x (pixel)", "y (pixel)");
        Thinning.Raster raster = Thinning.raster(x, y, values);
        chart.thinned = raster.block() > 1;
        chart.description.put("block", raster.block());
        return chart.add("image", valueLabel, raster.columns().toArray(double[][]::new));
    }

    /** Fixes the ends of an image's colour scale, so that several images can share it. */
    public Chart colourRange(double least, double greatest) {
        description.put("colourRange", new double[] {least, greatest});
        return this;
    }

    /** Draws on an image the borders between pixels of different regions. A pixel whose region is empty belongs to none. */
    public Chart borders(int[] x, int[] y, List<String> regions) {
        return add("borders", "regions", Borders.of(x, y, regions));
    }

    /** A sentence under the figure on how to read it. */
    public Chart caption(String caption) {
        this.caption = caption;
        return this;
    }

    /** A line through points in order of x. */
    public Chart line(String name, double[] x, double[] y) {
        return thin("line", name, Thinning.extremes(y), x, y);
    }

    /** A dashed line, for a reference. */
    public Chart dashed(String name, double[] x, double[] y) {
        return thin("dashed", name, Thinning.extremes(y), x, y);
    }

    /** A function that holds each y until the next x. */
    public Chart steps(String name, double[] x, double[] y) {
        return thin("steps", name, Thinning.extremes(y), x, y);
    }

    /** A stem from 0 to each y. */
    public Chart bars(String name, double[] x, double[] y) {
        return thin("bars", name, Thinning.extremes(y), x, y);
    }

    public Chart points(String name, double[] x, double[] y) {
        return thin("points", name, Thinning.distinct(x, y), x, y);
    }

    /** Points that stand out, in red. */
    public Chart highlights(String name, double[] x, double[] y) {
        return thin("highlights", name, Thinning.distinct(x, y), x, y);
    }

    /** A text beside each point. Where two would overlap, the later is left out. */
    public Chart labels(String name, double[] x, double[] y, List<String> texts) {
        add("labels", name, x, y);
        layers.get(layers.size() - 1).put("texts", texts);
        return this;
    }

    /** A shaded band in order of x. An infinite end reaches the figure's edge. */
    public Chart band(String name, double[] x, double[] lower, double[] upper) {
        return thin("band", name, Thinning.extremes(lower, upper), x, lower, upper);
    }

    /** A closed curve, such as a contour. */
    public Chart outline(String name, double[] x, double[] y) {
        return add("outline", name, x, y);
    }

    /** Vertical lines across the figure. */
    public Chart verticalMarks(String name, double... x) {
        return add("vertical", name, x);
    }

    /** Horizontal lines across the figure. */
    public Chart horizontalMarks(String name, double... y) {
        return add("horizontal", name, y);
    }

    public Chart logX() {
        description.put("xScale", "log");
        return this;
    }

    public Chart logY() {
        description.put("yScale", "log");
        return this;
    }

    /** If so, x is in milliseconds since 1970, and is shown as dates. */
    public Chart datesOnX(boolean dates) {
        description.put("xScale", dates ? "time" : "value");
        return this;
    }

    Map<String, Object> description() {
        return description;
    }

    private Chart thin(String kind, String name, int[] kept, double[]... columns) {
        thinned |= kept.length < columns[0].length && columns[0].length > Thinning.MOST_POINTS;
        double[][] picked = new double[columns.length][kept.length];
        for (int column = 0; column < columns.length; column++) {
            for (int i = 0; i < kept.length; i++) {
                picked[column][i] = columns[column][kept[i]];
            }
        }
        return add(kind, name, picked);
    }

    private Chart add(String kind, String name, double[]... columns) {
        Map<String, Object> layer = new LinkedHashMap<>();
        layer.put("kind", kind);
        layer.put("name", name);
        layer.put("columns", columns);
        layers.add(layer);
        return this;
    }
}
