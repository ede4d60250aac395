package org.ordstat.numerics.kernel;

/** The entries {@code start} to {@code start + length − 1} of two arrays: the high and the low parts of pairs. */
@SuppressWarnings("ArrayRecordComponent") // A view that is never compared.
public record Strip(double[] high, double[] low, int start, int length) {
    /** Plain doubles have an empty array of low parts. */
    public boolean hasLow() {
        return low.length > 0;
    }
}
