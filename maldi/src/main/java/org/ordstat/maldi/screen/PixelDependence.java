package org.ordstat.maldi.screen;

/** Whether tests and folds allow for neighbouring pixels being alike. */
public enum PixelDependence {
    /**
     * Spatial where at least 100 spectra have pixels, their neighbours are measurably alike, and neither a kind of p-value nor
     * subsamples were asked for.
     */
    AUTO,
    /** Pixels count as independent. Where they are not, a doubt says so. */
    NONE,
    /** The AUC's p-value allows for smooth noise, and folds without groups are blocks with a gap between them. */
    SPATIAL
}
