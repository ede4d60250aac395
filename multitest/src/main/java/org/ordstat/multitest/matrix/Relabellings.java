package org.ordstat.multitest.matrix;

/** The labellings that are tried. The true one is among them. */
public interface Relabellings {
    int count();

    /** Whether they are all that there are. */
    boolean isComplete();

    /** The share of all ways that give the same tests as the true one. */
    double leastPValue();
}
