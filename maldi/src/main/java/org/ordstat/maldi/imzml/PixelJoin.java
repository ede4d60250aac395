package org.ordstat.maldi.imzml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ordstat.maldi.names.SharedPlaces;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/** Matches a list of labelled pixels to the spectra of an image, by x and y, and in a stack by z. Immutable. */
public final class PixelJoin implements Qualified {
    private final int[] spectra;
    private final int[] rows;
    private final List<Caveat> caveats;

    private PixelJoin(int[] spectra, int[] rows, List<Caveat> caveats) {
        this.spectra = spectra;
        this.rows = rows;
        this.caveats = List.copyOf(caveats);
    }

    /**
     * Keeps the spectra whose pixel is listed.
     *
     * @param image the pixel of each spectrum
     * @param labelled the pixel of each row of the labels
     * @throws InvalidInputException if either list holds a pixel twice, or they have none in common
     */
    public static PixelJoin of(List<Pixel> image, List<Pixel> labelled) {
        return of(image, List.of(), labelled, List.of());
    }

    /** The same with the z position of each spectrum and of each row. Unless both are given, z does not count. */
    public static PixelJoin of(
            List<Pixel> image, List<Integer> imageSlices, List<Pixel> labelled, List<Integer> labelledSlices) {
        boolean stacked = !imageSlices.isEmpty() && !labelledSlices.isEmpty();
        if (!stacked && imageSlices.stream().distinct().count() > 1) {
            throw new InvalidInputException("The image has several slices, so the labels need a column z.");
        }
        return join(
                places(image, stacked ? imageSlices : List.of()),
                places(labelled, stacked ? labelledSlices : List.of()));
    }

    private static List<List<Integer>> places(List<Pixel> pixels, List<Integer> slices) {
        if (!slices.isEmpty() && slices.size() != pixels.size()) {
            throw new InvalidInputException("There are " + slices.size() + " slices for " + pixels.size() + " pixels.");
        }
        return Lists.of(
                pixels.size(),
                row -> slices.isEmpty()
                        ? List.of(pixels.get(row).x(), pixels.get(row).y())
                        : List.of(pixels.get(row).x(), pixels.get(row).y(), slices.get(row)));
    }

    private static PixelJoin join(List<List<Integer>> image, List<List<Integer>> labelled) {
        // A list's own hash, 31x + y, collides all over an image.
        Map<List<Integer>, Integer> rowOf = new TreeMap<>(PixelJoin::compare);
        for (List<Integer> place : labelled) {
            int row = rowOf.size();
            Integer earlier = rowOf.put(place, row);
            if (earlier != null) {
                throw new InvalidInputException("The pixel "
                        + place.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + " is listed twice, in rows " + (earlier + 1) + " and " + (row + 1) + " of the labels.");
            }
        }
        Optional<String> shared = SharedPlaces.find(image.stream());
        if (shared.isPresent()) {
            throw new InvalidInputException(shared.get());
        }
        int[] spectra = Indices.where(image.size(), spectrum -> rowOf.containsKey(image.get(spectrum)));
        if (spectra.length == 0) {
            throw new InvalidInputException(
                    "No spectrum is left once those without a label are left out. Check that x and y count as the image does.");
        }
        List<Caveat> caveats = new ArrayList<>();
        if (spectra.length < labelled.size()) {
            caveats.add(Caveat.doubt(
                    CaveatKind.UNMATCHED_NAMES,
                    String.format(
                            Locale.ROOT,
                            "Rows of the labels that name no pixel of the image: %,d. Check that x and y count as the image does.",
                            labelled.size() - spectra.length)));
        }
        if (spectra.length < image.size()) {
            caveats.add(Caveat.note(
                    CaveatKind.ROWS_LEFT_OUT,
                    String.format(
                            Locale.ROOT,
                            "Spectra without a label were left out: %,d.",
                            image.size() - spectra.length)));
        }
        return new PixelJoin(
                spectra,
                Indices.map(spectra, spectrum -> Objects.requireNonNull(rowOf.get(image.get(spectrum)))),
                caveats);
    }

    private static int compare(List<Integer> one, List<Integer> other) {
        int order = 0;
        for (int axis = 0; order == 0 && axis < one.size(); axis++) {
            order = one.get(axis).compareTo(other.get(axis));
        }
        return order;
    }

    /** The spectra that have a label, in the image's order, for {@link Spectra#subset}. */
    public int[] spectra() {
        return spectra.clone();
    }

    /** The row of the labels for each of those, for {@link Labels#subset}. */
    public int[] rows() {
        return rows.clone();
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("matched", spectra.length).caveats(caveats).toString();
    }
}
