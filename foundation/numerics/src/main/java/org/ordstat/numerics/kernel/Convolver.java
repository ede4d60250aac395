package org.ordstat.numerics.kernel;

/** Computes convolutions. An instance holds one thread's work space. */
public interface Convolver {
    /** Ranges that are multiples of this waste no work. */
    int TILE = 512;

    /** How many zeros a signal needs at both ends. */
    int margin(int shift);

    /** Computes the entries {@code from} to {@code to} − 1 of the output. */
    void run(Convolution job, int from, int to);
}
