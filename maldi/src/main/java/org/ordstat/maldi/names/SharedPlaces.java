package org.ordstat.maldi.names;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a position that several spectra have. */
public final class SharedPlaces {
    private SharedPlaces() {}

    /** Names the first such position. A place is x, y and perhaps z. */
    public static Optional<String> find(Stream<List<Integer>> places) {
        Set<String> seen = new HashSet<>();
        return places.map(place -> IntStream.range(0, place.size())
                        .mapToObj(axis -> "xyz".charAt(axis) + " = " + place.get(axis))
                        .collect(Collectors.joining(", ")))
                .filter(place -> !seen.add(place))
                .findFirst()
                .map(place -> "Several spectra have the same x and y, first at " + place
                        + ", so no label or picture can tell them apart. If there are two, pick one polarity.");
    }
}
