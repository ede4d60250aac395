package org.ordstat.spi.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a figure shows: marks on two labelled axes. Marks of one name share a colour and an entry in the legend. Give it all the
 * data, since the writer thins what a screen cannot tell apart.
 */
public final class Chart {
    /** How some values are drawn. */
    public enum Kind {
        INTERVALS,
        IMAGE,
        COLOUR_RANGE,
        BORDERS,
        LINE,
        DASHED,
        LIMIT,
        GRAVE_LIMIT,
        STEPS,
        BARS,
        POINTS,
        HIGHLIGHTS,
        LABELS,
        BAND,
        OUTLINE,
        VERTICAL_MARKS,
        HORIZONTAL_MARKS
    }

    /** The values are in the order of the method that adds them. */
    public record Mark(Kind kind, String name, List<String> texts, List<double[]> values) {}

    /** On TIME, values are milliseconds since 1970. */
    public enum Scale {
        LINEAR,
        LOG,
        TIME
    }

    /** All that stands around the marks. */
    public record Frame(String title, String xLabel, String yLabel, Scale xScale, Scale yScale, String caption) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Mark> marks = new ArrayList<>();
    private Scale xScale = Scale.LINEAR;
    private Scale yScale = Scale.LINEAR;
    private Sentence caption = Sentence.NONE;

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
        return new Chart(title, valueLabel, namesLabel).add(Kind.INTERVALS, valueLabel, names, estimates, lower, upper);
    }

    /** The same without intervals. */
    public static Chart dots(String title, String valueLabel, String namesLabel, List<String> names, double[] values) {
        double[] none = new double[values.length];
        Arrays.fill(none, Double.NaN);
        return intervals(title, valueLabel, namesLabel, names, values, none, none);
    }

    /** Pixels at whole coordinates, coloured by their values, with y growing downwards. */
    public static Chart image(String title, String valueLabel, double[] x, double[] y, double[] values) {
        return new Chart(title, "x (pixel)", "y (pixel)").add(Kind.IMAGE, valueLabel, List.of(), x, y, values);
    }

    /** 1, 2 and so on, as the x of values that have no other. */
    public static double[] counting(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    /** Fixes the ends of an image's colour scale, so that several images can share it. */
    public Chart colourRange(double least, double greatest) {
        return add(Kind.COLOUR_RANGE, "", List.of(), new double[] {least, greatest});
    }

    /** Draws on an image the borders between pixels of different regions. A pixel whose region is empty belongs to none. */
    public Chart borders(double[] x, double[] y, List<String> regions) {
        return add(Kind.BORDERS, "regions", regions, x, y);
    }

    /** A dashed line that should not be crossed: red if that is grave, and else amber. */
    public Chart limit(String name, boolean grave, double[] x, double[] y) {
        return add(grave ? Kind.GRAVE_LIMIT : Kind.LIMIT, name, List.of(), x, y);
    }

    /** A line through points in order of x. */
    public Chart line(String name, double[] x, double[] y) {
        return add(Kind.LINE, name, List.of(), x, y);
    }

    /** A dashed line, for a reference. */
    public Chart dashed(String name, double[] x, double[] y) {
        return add(Kind.DASHED, name, List.of(), x, y);
    }

    /** A function that holds each y until the next x. */
    public Chart steps(String name, double[] x, double[] y) {
        return add(Kind.STEPS, name, List.of(), x, y);
    }

    /** A stem from 0 to each y. */
    public Chart bars(String name, double[] x, double[] y) {
        return add(Kind.BARS, name, List.of(), x, y);
    }

    public Chart points(String name, double[] x, double[] y) {
        return add(Kind.POINTS, name, List.of(), x, y);
    }

    /** Points that stand out, in red. */
    public Chart highlights(String name, double[] x, double[] y) {
        return add(Kind.HIGHLIGHTS, name, List.of(), x, y);
    }

    /** A closed curve, such as a contour. */
    public Chart outline(String name, double[] x, double[] y) {
        return add(Kind.OUTLINE, name, List.of(), x, y);
    }

    /** A text near each of these points, the most important first. None covers a point or another text. */
    public Chart labels(String name, double[] x, double[] y, List<String> texts) {
        return add(Kind.LABELS, name, texts, x, y);
    }

    /** A shaded band in order of x. An infinite end reaches the figure's edge. */
    public Chart band(String name, double[] x, double[] lower, double[] upper) {
        return add(Kind.BAND, name, List.of(), x, lower, upper);
    }

    /** Vertical lines across the figure. */
    public Chart verticalMarks(String name, double... x) {
        return add(Kind.VERTICAL_MARKS, name, List.of(), x);
    }

    /** Horizontal lines across the figure. */
    public Chart horizontalMarks(String name, double... y) {
        return add(Kind.HORIZONTAL_MARKS, name, List.of(), y);
    }

    /** A sentence under the figure on how to read it. */
    public Chart caption(String text) {
        return caption(Sentence.text(text));
    }

    public Chart caption(Sentence sentence) {
        caption = sentence;
        return this;
    }

    public Chart logX() {
        xScale = Scale.LOG;
        return this;
    }

    public Chart logY() {
        yScale = Scale.LOG;
        return this;
    }

    public Chart datesOnX(boolean dates) {
        xScale = dates ? Scale.TIME : Scale.LINEAR;
        return this;
    }

    public Frame frame(Voice voice) {
        return new Frame(title, xLabel, yLabel, xScale, yScale, caption.in(voice));
    }

    public List<Mark> marks() {
        return marks;
    }

    private Chart add(Kind kind, String name, List<String> texts, double[]... values) {
        marks.add(new Mark(kind, name, texts, List.of(values)));
        return this;
    }
}
