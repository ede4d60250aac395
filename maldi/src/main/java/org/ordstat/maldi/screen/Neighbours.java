package org.ordstat.maldi.screen;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordstat.maldi.spatial.Autocorrelation;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Remedy;

/**
 * What is made of neighbouring pixels in some labelled spectra.
 *
 * @param dependence never {@link PixelDependence#AUTO}
 * @param gapInX the distance in x that spatial folds keep, in pixels
 * @param gapInY the same in y
 * @param assumes what is then taken to be independent
 * @param caveats a doubt if neighbours are alike, and that is not allowed for
 */
public record Neighbours(
        PixelDependence dependence, int gapInX, int gapInY, List<Assumption> assumes, List<Caveat> caveats)
        implements Qualified {
    /** With fewer, the noise's smoothness cannot be measured. */
    private static final int FEWEST_PIXELS = 100;

    public Neighbours {
        Objects.requireNonNull(dependence, "dependence");
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    static Neighbours none(Assumption independence) {
        return new Neighbours(PixelDependence.NONE, 0, 0, List.of(independence), List.of());
    }

    /** {@code obstacle} is the doubt to raise, if the caller's choices rule out a spatial test. */
    static Neighbours of(
            Spectra spectra, Labels labels, PixelDependence asked, Optional<Caveat> obstacle, Supplier<int[]> ranking) {
        if (labels.pixels().isEmpty()) {
            if (asked == PixelDependence.SPATIAL) {
                throw new InvalidInputException(
                        "To allow for neighbours, each spectrum needs its pixel: give an image, or a table with the columns x and y.");
            }
            return none(Assumption.INDEPENDENT_PIXELS);
        }
        Autocorrelation autocorrelation = Autocorrelation.of(spectra, labels, ranking.get());
        boolean automatic = asked == PixelDependence.AUTO;
        if (asked == PixelDependence.SPATIAL
                || (automatic
                        && autocorrelation.measurable()
                        && obstacle.isEmpty()
                        && labels.count() >= FEWEST_PIXELS)) {
            return new Neighbours(
                    PixelDependence.SPATIAL,
                    autocorrelation.reach().across(),
                    autocorrelation.reach().down(),
                    List.of(Assumption.STATIONARY_NOISE, Assumption.SLOPE_IS_DRIFT),
                    List.of());
        }
        Caveat doubt = obstacle.orElse(doubt("Allow for that.", Remedy.of("dependence", "spatial")));
        return new Neighbours(
                PixelDependence.NONE,
                0,
                0,
                List.of(Assumption.INDEPENDENT_PIXELS),
                autocorrelation.measurable() ? List.of(doubt) : List.of());
    }

    static Caveat doubt(String advice, Remedy remedy) {
        return Caveat.doubt(
                        CaveatKind.DEPENDENT_PIXELS,
                        "Neighbouring pixels are alike, but count as independent, so smooth noise will look like markers. "
                                + advice)
                .withRemedy(remedy);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("dependence", dependence)
                .with("gapInX", gapInX)
                .with("gapInY", gapInY)
                .caveats(caveats)
                .toString();
    }
}
