package org.ordstat.spi.description;

import java.util.Arrays;

/** A field that points into a list. The command line counts it from 1, and a client as its language does. */
public final class Positions {
    private final int[] indices;
    private final boolean single;

    private Positions(int[] indices, boolean single) {
        this.indices = indices;
        this.single = single;
    }

    /** One position, from its index from 0. */
    public static Positions of(int index) {
        return new Positions(new int[] {index}, true);
    }

    /** A list of positions, from their indices from 0. */
    public static Positions of(int[] indices) {
        return new Positions(indices.clone(), false);
    }

    /** An {@code Integer} or an {@code int[]}. */
    public Object countedFrom(int first) {
        return single
                ? (Object) (indices[0] + first)
                : Arrays.stream(indices).map(index -> index + first).toArray();
    }
}
