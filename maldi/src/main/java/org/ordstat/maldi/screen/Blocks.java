package org.ordstat.maldi.screen;

/**
 * One channel as a statistic sees it: its blocks of equal intensity, in rising order, and the classes in each. Tied values
 * have no order here, so no statistic can depend on one. It is valid only during the call that it is passed to.
 */
public interface Blocks {
    /** The number of distinct intensities. */
    int count();

    /** The number of spectra in a block. */
    int size(int block);

    /** How many of them are in class 1. */
    int positivesIn(int block);

    /** The number of all spectra in class 0. */
    int negatives();

    /** The number of all spectra in class 1. */
    int positives();

    /** The number of all spectra. */
    default int spectra() {
        return negatives() + positives();
    }
}
