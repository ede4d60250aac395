package org.ordstat.report.writers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The outlines of regions of pixels. */
final class Borders {
    private Borders() {}

    private record Place(long x, long y) {}

    /** The x and y at which each stroke starts, and those at which it ends. A ragged border of very many strokes is left out. */
    static double[][] of(int[] x, int[] y, List<String> regions) {
        Map<Place, String> regionAt =
                new TreeMap<>(Comparator.comparingLong(Place::y).thenComparingLong(Place::x));
        IntStream.range(0, x.length).forEach(i -> regionAt.put(new Place(x[i], y[i]), regions.get(i)));
        List<double[]> strokes = new ArrayList<>();
        regionAt.forEach((place, region) -> {
            double right = place.x() + 0.5;
            double below = place.y() + 0.5;
            if (!regionAt.getOrDefault(new Place(place.x() + 1, place.y()), region)
                    .equals(region)) {
                strokes.add(new double[] {right, below - 1, right, below});
            }
            if (!regionAt.getOrDefault(new Place(place.x(), place.y() + 1), region)
                    .equals(region)) {
                strokes.add(new double[] {right - 1, below, right, below});
            }
        });
        List<double[]> drawn = strokes.size() > Thinning.MOST_POINTS ? List.of() : strokes;
        return IntStream.range(0, 4)
                .mapToObj(
                        end -> drawn.stream().mapToDouble(stroke -> stroke[end]).toArray())
                .toArray(double[][]::new);
    }
}
