package org.ordstat.maldi.screen;

import java.util.List;
import java.util.function.BiFunction;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/** How far disjoint folds of the data agree on the top channels: S(Mₛ) of von Schroeder's section 4.2.5. */
public final class Stability implements Qualified {
    /** Each channel's worst place in any fold, from 0. */
    private final int[] worstPlace;

    private final int top;

    private final Neighbours neighbours;

    static Stability of(
            Folds partition,
            int folds,
            Spectra spectra,
            Labels labels,
            BiFunction<Spectra, Labels, int[]> ranker,
            int top,
            Neighbours neighbours) {
        int[] worstPlace = new int[spectra.channels()];
        for (int fold = 0; fold < folds; fold++) {
            int[] rows = partition.core(fold);
            Labels own = labels.subset(rows);
            if (own.positives() == 0 || own.positives() == own.count()) {
                throw new InvalidInputException("Fold " + (fold + 1) + " of " + folds
                        + " holds one class alone, so it cannot rank channels. Choose another number of folds.");
            }
            int[] ranking;
            try {
                ranking = ranker.apply(spectra.subset(rows), own);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(
                        "In fold " + (fold + 1) + " of " + folds + ": " + refused.getMessage(), refused);
            }
            for (int place = 0; place < ranking.length; place++) {
                worstPlace[ranking[place]] = Math.max(worstPlace[ranking[place]], place);
            }
        }
        return new Stability(worstPlace, top, neighbours);
    }

    private Stability(int[] worstPlace, int top, Neighbours neighbours) {
        this.neighbours = neighbours;
        this.worstPlace = worstPlace;
        this.top = top;
    }

    /** The channels that are in every fold's top, in rising order. */
    public int[] stable() {
        return Indices.where(worstPlace.length, channel -> worstPlace[channel] < top);
    }

    /** The number of stable channels for each size of the top, from 1 to the one asked for. */
    public int[] curve() {
        int[] curve = new int[top];
        for (int channel : stable()) {
            curve[worstPlace[channel]]++;
        }
        for (int size = 1; size < top; size++) {
            curve[size] += curve[size - 1];
        }
        return curve;
    }

    /** Spatial if the folds were blocks. */
    public PixelDependence dependence() {
        return neighbours.dependence();
    }

    @Override
    public List<Assumption> assumes() {
        return neighbours.assumes();
    }

    @Override
    public List<Caveat> caveats() {
        return neighbours.caveats();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("top", top).with("stable", stable()).toString();
    }
}
