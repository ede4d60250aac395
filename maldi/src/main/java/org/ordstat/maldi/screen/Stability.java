package org.ordstat.maldi.screen;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** How far disjoint folds of the data agree on the top channels: S(Mₛ) of von Schroeder's section 4.2.5. */
public final class Stability implements Qualified {
    /** Each channel's worst place in any fold, from 0. */
    private final int[] worstPlace;

    private final int top;

    private final Neighbours neighbours;

    Stability(int[] worstPlace, int top, Neighbours neighbours) {
        this.neighbours = neighbours;
        this.worstPlace = worstPlace;
        this.top = top;
    }

    /** The channels that are in every fold's top, in rising order. */
    public int[] stable() {
        return IntStream.range(0, worstPlace.length)
                .filter(channel -> worstPlace[channel] < top)
                .toArray();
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
