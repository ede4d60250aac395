package org.ordstat.homogeneity.kernel;

/** How finely kernel sums and their integrals are resolved. The error of a sum falls with the fourth power of the step. */
public enum Resolution {
    /** For a number that is reported. */
    FINE(48, 0.5, 1e-12),
    /** For the splits of a permutation test, which are only compared with each other. */
    COARSE(3, 2, 1e-4);

    final int nodesPerBandwidth;
    final double panelInBandwidths;
    final double rootTolerance;

    Resolution(int nodesPerBandwidth, double panelInBandwidths, double rootTolerance) {
        this.nodesPerBandwidth = nodesPerBandwidth;
        this.panelInBandwidths = panelInBandwidths;
        this.rootTolerance = rootTolerance;
    }
}
