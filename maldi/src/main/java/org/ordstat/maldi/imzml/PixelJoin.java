package org.ordstat.maldi.imzml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;

/** Matches a list of labelled pixels to the spectra of an image, by x and y. Immutable. */
public final class PixelJoin {
    private final int[] spectra;
    private final int[] rows;
    private final List<String> warnings;

    private PixelJoin(int[] spectra, int[] rows, List<String> warnings) {
        this.spectra = spectra;
        this.rows = rows;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Keeps the spectra whose pixel is listed.
     *
     * @param image the pixel of each spectrum
     * @param labelled the pixel of each row of the labels
     * @throws InvalidInputException if either list holds a pixel twice, or they have none in common
     */
    public static PixelJoin of(List<Pixel> image, List<Pixel> labelled) {
        Map<Pixel, Integer> rowOf = new HashMap<>();
        for (Pixel pixel : labelled) {
            int row = rowOf.size();
            Integer earlier = rowOf.put(pixel, row);
            if (earlier != null) {
                throw new InvalidInputException("The pixel " + pixel.x() + ", " + pixel.y()
                        + " is listed twice, in rows " + (earlier + 1) + " and " + (row + 1) + " of the labels.");
            }
        }
        if (new HashSet<>(image).size() < image.size()) {
            throw new InvalidInputException(
                    "Several spectra have the same x and y, so the labels cannot tell them apart.");
        }
        int[] spectra = IntStream.range(0, image.size())
                .filter(spectrum -> rowOf.containsKey(image.get(spectrum)))
                .toArray();
        if (spectra.length == 0) {
            throw new InvalidInputException(
                    "No spectrum is left once those without a label are left out. Check that x and y count as the image does.");
        }
        List<String> warnings = new ArrayList<>();
        if (spectra.length < labelled.size()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Rows of the labels that name no pixel of the image: %,d. Check that x and y count as the image does.",
                    labelled.size() - spectra.length));
        }
        if (spectra.length < image.size()) {
            warnings.add(String.format(
                    Locale.ROOT, "Spectra without a label were left out: %,d.", image.size() - spectra.length));
        }
        return new PixelJoin(
                spectra,
                Arrays.stream(spectra)
                        .map(spectrum -> Objects.requireNonNull(rowOf.get(image.get(spectrum))))
                        .toArray(),
                warnings);
    }

    /** The spectra that have a label, in the image's order, for {@link Spectra#subset}. */
    public int[] spectra() {
        return spectra.clone();
    }

    /** The row of the labels for each of those, for {@link Labels#subset}. */
    public int[] rows() {
        return rows.clone();
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("matched", spectra.length)
                .warnings(warnings)
                .toString();
    }
}
