package org.ordstat.maldi.spectra;

/** Removes a baseline by SNIP (Ryan, Clayton, Griffin, Sie and Cousens), with Morháč's decreasing window. */
final class Baseline {
    private Baseline() {}

    /** In place. A peak is clipped if it is narrower than about {@code reach} channels on each side. */
    static void remove(double[] spectrum, int reach) {
        int n = spectrum.length;
        double[] base = spectrum.clone();
        double[] next = new double[n];
        for (int k = Math.min(reach, (n - 1) / 2); k > 0; k--) {
            for (int i = k; i < n - k; i++) {
                next[i] = Math.min(base[i], 0.5 * base[i - k] + 0.5 * base[i + k]);
            }
            System.arraycopy(next, k, base, k, n - 2 * k);
        }
        for (int i = 0; i < n; i++) {
            spectrum[i] -= base[i];
        }
    }
}
