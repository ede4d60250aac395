package org.ordstat.maldi.storage;

import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;

/**
 * Where and how one spectrum was measured.
 *
 * @param z null if the file does not say
 */
public record Spot(Pixel pixel, @Nullable Integer z, Polarity polarity, Representation representation) {
    public static Spot at(Pixel pixel, @Nullable Integer z) {
        return new Spot(pixel, z, Polarity.UNKNOWN, Representation.UNKNOWN);
    }
}
