package org.ordstat.numerics;

/**
 * Φ and Φ⁻¹ over whole arrays, with no branch, exp or log, in passes short enough for the JIT to vectorise.
 *
 * <p>Φ(−a) is the 16th power of a rational function of a, and Φ⁻¹(p) / (2p − 1) is a rational function of the 16th root
 * of 4p(1 − p). Both are minimax fits by Lawson's iteration, with a relative error under 5e-11. An instance is for one
 * thread.
 */
public final class NormalLanes {
    /** Φ(−9) is 1e-19. */
    private static final double REACH = 9;

    /** Holds the quantile within ±8.2, the range of its fit. */
    private static final double LEAST_PRODUCT = 4e-16;

    private final double[] argument;
    private final double[] ratio;

    public NormalLanes(int lanes) {
        argument = new double[lanes];
        ratio = new double[lanes];
    }

    /** Sets out to Φ(limit·inverseScale − centre). */
    public void cdf(double limit, double[] inverseScale, double[] centre, double[] out) {
        standardise(limit, inverseScale, centre, argument);
        tailNumerator(argument, ratio);
        tailDenominator(argument, ratio);
        unfold(argument, ratio, out);
    }

    /** Replaces each chance by its quantile. */
    public void invert(double[] chances) {
        root(chances, argument);
        quantileNumerator(argument, ratio);
        quantileDenominator(argument, ratio);
        for (int i = 0; i < chances.length; i++) {
            chances[i] = Math.fma(chances[i], 2, -1) * ratio[i];
        }
    }

    private static void standardise(double limit, double[] inverseScale, double[] centre, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(-REACH, Math.min(REACH, limit * inverseScale[i] - centre[i]));
        }
    }

    private static void tailNumerator(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double a = Math.abs(x[i]);
            double p = -1.042745941702847e-09;
            p = Math.fma(p, a, 6.656110985486306e-08);
            p = Math.fma(p, a, -1.5293390692595945e-06);
            p = Math.fma(p, a, 1.2384430029271685e-05);
            p = Math.fma(p, a, 2.8929187023204795e-05);
            p = Math.fma(p, a, -0.00035240361621778773);
            p = Math.fma(p, a, -0.007982500981318657);
            p = Math.fma(p, a, 0.03633832885534868);
            p = Math.fma(p, a, 0.23525043484012406);
            p = Math.fma(p, a, 0.9576032806987949);
            out[i] = p;
        }
    }

    private static void tailDenominator(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double a = Math.abs(x[i]);
            double p = 4.402478927404758e-10;
            p = Math.fma(p, a, 6.3801019388011434e-09);
            p = Math.fma(p, a, 9.277889694631104e-08);
            p = Math.fma(p, a, 4.018252947461744e-06);
            p = Math.fma(p, a, 1.0508316113211587e-05);
            p = Math.fma(p, a, 0.0008623629383318733);
            p = Math.fma(p, a, 0.002032986568861607);
            p = Math.fma(p, a, 0.0713357419513671);
            p = Math.fma(p, a, 0.2955336464826321);
            p = Math.fma(p, a, 1.0);
            out[i] /= p;
        }
    }

    /** With s the sign of x, Φ(x) = (1 + s)/2 − s·Φ(−|x|), which keeps the lower tail's relative accuracy. */
    private static void unfold(double[] x, double[] root, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double tail = root[i] * root[i];
            tail *= tail;
            tail *= tail;
            tail *= tail;
            double sign = x[i] / (Math.abs(x[i]) + 1e-300);
            out[i] = Math.fma(sign, 0.5, 0.5) - sign * tail;
        }
    }

    private static void root(double[] p, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double product = Math.fma(Math.abs(p[i] * (1 - p[i])), 4, LEAST_PRODUCT);
            out[i] = 1 - Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(product))));
        }
    }

    private static void quantileNumerator(double[] root, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double y = root[i];
            double p = -55.17441764684729;
            p = Math.fma(p, y, 150.876417782915);
            p = Math.fma(p, y, -101.62425534876508);
            p = Math.fma(p, y, -9.456373882865782);
            p = Math.fma(p, y, 3.40206934050971);
            p = Math.fma(p, y, 5.496183325103791);
            p = Math.fma(p, y, 6.21503847196031);
            p = Math.fma(p, y, -5.988208943779415);
            p = Math.fma(p, y, 7.648651183705987);
            p = Math.fma(p, y, -2.5740127814187446);
            p = Math.fma(p, y, 1.2533141372979577);
            out[i] = p;
        }
    }

    private static void quantileDenominator(double[] root, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double y = root[i];
            double p = 9.266239596072188;
            p = Math.fma(p, y, -69.2140795432011);
            p = Math.fma(p, y, 195.60003497448102);
            p = Math.fma(p, y, -304.0884426125271);
            p = Math.fma(p, y, 323.76895466395786);
            p = Math.fma(p, y, -265.99778327501406);
            p = Math.fma(p, y, 166.25644010233157);
            p = Math.fma(p, y, -77.16433845310922);
            p = Math.fma(p, y, 26.82090045948458);
            p = Math.fma(p, y, -6.242555275143452);
            p = Math.fma(p, y, 1.0);
            out[i] /= p;
        }
    }
}
