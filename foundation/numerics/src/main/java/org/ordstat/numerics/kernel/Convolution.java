package org.ordstat.numerics.kernel;

/**
 * out[i] = factor · Σ weight[d] · signal[skipped + i − d · shift], with no negative term.
 *
 * <p>The order of the sum fixes its bits. First come the weights outside {@code firstPair ≤ d < endPair}, in doubles and
 * from the last to the first, so that a long thin tail precedes the large terms. Those inside follow in pair arithmetic,
 * from the first to the last. If {@code out} has no low parts, that range is empty.
 *
 * @param signal lies between the zeros of {@link Convolver#margin}
 */
public record Convolution(
        Strip signal,
        Strip weights,
        int firstPair,
        int endPair,
        int shift,
        double factorHigh,
        double factorLow,
        int skipped,
        Strip out) {
    /** The first weight that reaches an output from {@code from} on. */
    public int firstWeight(int from) {
        int beyond = skipped + from - signal.length();
        return beyond < 0 ? 0 : (shift == 1 ? beyond : beyond / shift) + 1;
    }

    /** One past the last weight that reaches an output before {@code to}. */
    public int endWeight(int to) {
        int last = skipped + to - 1;
        return Math.min(weights.length(), (shift == 1 ? last : last / shift) + 1);
    }
}
