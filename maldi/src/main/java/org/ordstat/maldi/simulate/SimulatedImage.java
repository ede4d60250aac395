package org.ordstat.maldi.simulate;

import java.util.List;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Summary;

/**
 * An image with known markers.
 *
 * @param spectra made as they are read, so they may exceed the heap
 * @param pixels the place of each spectrum
 * @param labels class 1 is the tumour; the groups are upright stripes that hold both classes
 * @param markers the channels whose law depends on the class, in rising order
 */
public record SimulatedImage(Spectra spectra, List<Pixel> pixels, Labels labels, List<Integer> markers) {
    public SimulatedImage {
        pixels = List.copyOf(pixels);
        markers = List.copyOf(markers);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("spectra", spectra)
                .with("markers", markers)
                .toString();
    }
}
