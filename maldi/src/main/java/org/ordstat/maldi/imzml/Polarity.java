package org.ordstat.maldi.imzml;

/** The sign of the ions that were measured. */
public enum Polarity {
    POSITIVE,
    NEGATIVE,
    /** Some spectra are of one sign, and some of the other. */
    BOTH,
    UNKNOWN
}
