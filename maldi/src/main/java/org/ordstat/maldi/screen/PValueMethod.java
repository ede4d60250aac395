package org.ordstat.maldi.screen;

/** How a channel's p-value is found. */
public enum PValueMethod {
    /** For each channel, exact where that is cheap, else asymptotic where that is good to about 20%, else by permutation. */
    AUTO,
    /** The permutation law given the ties. */
    EXACT,
    /** The statistic's limit law, with a warning where that is poor. */
    ASYMPTOTIC,
    /** Random permutations of the labels, the same for every channel. */
    PERMUTATION
}
