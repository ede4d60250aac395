package org.ordstat.maldi.imzml;

/** Whether spectra are lists of peaks, or the curve as it was sampled. */
public enum Representation {
    CENTROID,
    PROFILE,
    /** The file does not say, or says both. */
    UNKNOWN
}
