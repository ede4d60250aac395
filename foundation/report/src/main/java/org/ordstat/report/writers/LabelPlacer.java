package org.ordstat.report.writers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds for each named point a spot where its text covers no point and no other text, and joins the two by a stroke.
 * It works on a small figure with wide letters, so that every larger one has room too.
 */
final class LabelPlacer {
    private static final double WIDTH = 300;
    private static final double HEIGHT = 220;
    private static final double LETTER = 0.7 * Layer.Labels.SIZE;
    private static final double HALF_LINE = 0.65 * Layer.Labels.SIZE;
    private static final int LONGEST_TEXT = 24;
    private static final double[] DISTANCES = {7, 12, 18, 26, 36, 48, 62, 80};

    /** In degrees, the level ones first. */
    private static final double[] DIRECTIONS = {180, 0, 155, 25, 205, 335, 130, 50, 230, 310, 105, 75, 255, 285};

    private final Axis across;
    private final Axis up;
    private final List<Box> points = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();

    private record Box(double left, double right, double bottom, double top) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
        }
    }

    /** A text that begins or ends at (x, y), for the point at (pointX, pointY). */
    private record Spot(String text, double pointX, double pointY, double x, double y) {
        boolean begins() {
            return x > pointX;
        }

        Box box() {
            double width = LETTER * text.length();
            return new Box(begins() ? x : x - width, begins() ? x + width : x, y - HALF_LINE, y + HALF_LINE);
        }

        boolean strokeMeets(Box box) {
            return IntStream.range(0, 16).anyMatch(step -> {
                double atX = pointX + (x - pointX) * step / 16;
                double atY = pointY + (y - pointY) * step / 16;
                return box.meets(new Box(atX, atX, atY, atY));
            });
        }
    }

    LabelPlacer(Axis across, Axis up, List<Layer> layers) {
        this.across = across;
        this.up = up;
        for (Layer layer : layers) {
            if (layer instanceof Layer.Points dots) {
                double radius = dots.size() / 2 + 0.5;
                for (int i = 0; i < dots.x().length; i++) {
                    double x = WIDTH * across.share(dots.x()[i]);
                    double y = HEIGHT * up.share(dots.y()[i]);
                    points.add(new Box(x - radius, x + radius, y - radius, y + radius));
                }
            }
        }
    }

    /** The strokes and the texts. A text that finds no spot is left out. */
    List<Layer> place(Layer.Labels wanted, String strokeColour) {
        for (int i = 0; i < wanted.texts().size(); i++) {
            String text = wanted.texts().get(i).replaceAll("\\s+", " ");
            freeSpot(
                            text.codePointCount(0, text.length()) > LONGEST_TEXT
                                    ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 3)) + "..."
                                    : text,
                            WIDTH * across.share(wanted.x()[i]),
                            HEIGHT * up.share(wanted.y()[i]))
                    .ifPresent(spots::add);
        }
        List<Layer> placed = new ArrayList<>();
        placed.add(new Layer.Bars(
                wanted.name(),
                strokeColour,
                0.4,
                false,
                xs(spots, Spot::pointX),
                ys(spots, Spot::pointY),
                xs(spots, Spot::x),
                ys(spots, Spot::y)));
        for (boolean begin : new boolean[] {true, false}) {
            List<Spot> side =
                    spots.stream().filter(spot -> spot.begins() == begin).toList();
            placed.add(new Layer.Labels(
                    wanted.name(),
                    begin,
                    xs(side, Spot::x),
                    ys(side, Spot::y),
                    side.stream().map(Spot::text).toList()));
        }
        return placed;
    }

    private Optional<Spot> freeSpot(String text, double x, double y) {
        return DoubleStream.of(DISTANCES)
                .boxed()
                .flatMap(distance -> DoubleStream.of(DIRECTIONS)
                        .map(Math::toRadians)
                        .mapToObj(angle ->
                                new Spot(text, x, y, x + distance * Math.cos(angle), y + distance * Math.sin(angle))))
                .filter(this::isFree)
                .findFirst();
    }

    private boolean isFree(Spot spot) {
        Box box = spot.box();
        return box.left >= 0
                && box.right <= WIDTH
                && box.bottom >= 0
                && box.top <= HEIGHT
                && spots.stream()
                        .noneMatch(other ->
                                other.box().meets(box) || other.strokeMeets(box) || spot.strokeMeets(other.box()))
                && points.stream().noneMatch(box::meets);
    }

    private double[] xs(List<Spot> some, ToDoubleFunction<Spot> place) {
        return some.stream()
                .mapToDouble(spot -> across.at(place.applyAsDouble(spot) / WIDTH))
                .toArray();
    }

    private double[] ys(List<Spot> some, ToDoubleFunction<Spot> place) {
        return some.stream()
                .mapToDouble(spot -> up.at(place.applyAsDouble(spot) / HEIGHT))
                .toArray();
    }
}
