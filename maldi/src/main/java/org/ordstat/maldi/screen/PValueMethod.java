package org.ordstat.maldi.screen;

/** How a channel's p-value is found. */
public enum PValueMethod {
    /** For each channel, exact where that is cheap, else asymptotic, else by permutation. Only the ties decide. */
    AUTO,
    /** The permutation law given the ties. */
    EXACT,
    /** The statistic's limit law. */
    ASYMPTOTIC,
    /** Random permutations of the labels, the same for every channel. */
    PERMUTATION
}
