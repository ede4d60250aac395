package org.ordstat.mixture.radial;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * E[h(W)] for positive h, in logarithms, by adaptive Clenshaw-Curtis quadrature over log W or over the log-odds of u.
 *
 * <p>The panel with the highest node always has a large error until it is resolved, and the nodes include the ends, so
 * halving climbs to a peak however narrow. The law's values at the nodes are kept for later integrals: an instance is for
 * one thread.
 */
public final class Expectation {
    private static final int ORDER = 24;
    private static final double[] FINE = weights(ORDER);
    private static final double[] COARSE = weights(ORDER / 2);
    private static final double[] NODES = Vectors.of(ORDER + 1, j -> -Math.cos(Math.PI * j / ORDER));

    /** Bounds the error of the coarse rule; that of the fine rule is far less. */
    private static final double TOLERANCE = 1e-10;

    private static final int MOST_HALVINGS = 300;
    private static final double[] BREAKS = {-4096, -512, -64, -16, -4, 0, 4, 16, 64, 512, 4096};
    private static final double NEGLIGIBLE_LOG = -45;

    /** The logarithm of h. */
    @FunctionalInterface
    public interface LogFunction {
        double at(double logW, double inverseW);
    }

    /**
     * An integral.
     *
     * @param meanInverse the mean of 1/W under the integrand, on the same nodes
     * @param doubt the relative error, with the whole share that lies beyond the reach of the law
     */
    public record Integral(double log, double meanInverse, double doubt) {
        public boolean isDoubtful() {
            return doubt > 1e-6;
        }
    }

    private final List<MixingLaw.Atom> atoms;
    private final LogQuantile quantile;
    private final MixingLaw.@Nullable LogDensity density;
    private final List<Panel> roots = new ArrayList<>();
    private final double[] logs = new double[ORDER + 1];
    private final double from;
    private final double to;

    public Expectation(MixingLaw law) {
        atoms = law.atoms();
        quantile = new LogQuantile(law);
        density = law.logDensity().orElse(null);
        from = density == null ? Double.NEGATIVE_INFINITY : density.from();
        to = density == null ? Double.POSITIVE_INFINITY : density.to();
        double centre = density == null ? 0 : quantile.at(0);
        for (int i = 1; i < BREAKS.length && atoms.isEmpty(); i++) {
            double left = Math.max(from, centre + BREAKS[i - 1]);
            double right = Math.min(to, centre + BREAKS[i]);
            if (left < right) {
                roots.add(new Panel(left, right));
            }
        }
    }

    private static double[] weights(int order) {
        double[] weights = new double[order + 1];
        for (int j = 0; j <= order; j++) {
            double sum = 1;
            for (int k = 1; k <= order / 2; k++) {
                sum -= (2 * k == order ? 1 : 2) * Math.cos(2 * Math.PI * k * j / order) / (4 * k * k - 1);
            }
            weights[j] = sum * (j == 0 || j == order ? 0.5 : 1) / order;
        }
        return weights;
    }

    public double logMedian() {
        return quantile.at(0);
    }

    public Integral of(LogFunction h) {
        Chunks.stopIfInterrupted();
        if (!atoms.isEmpty()) {
            return overAtoms(h);
        }
        List<Part> parts = new ArrayList<>();
        roots.forEach(panel -> parts.add(panel.integrate(h)));
        for (int halvings = 0; ; halvings++) {
            double top = Double.NEGATIVE_INFINITY;
            for (Part part : parts) {
                top = Math.max(top, part.logUnit());
            }
            if (Double.isInfinite(top)) {
                return new Integral(top, 0, 0);
            }
            double sum = 0;
            double error = 0;
            double inverse = 0;
            double unreached = 0;
            int worst = 0;
            double worstError = 0;
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                if (part.logUnit() - top > NEGLIGIBLE_LOG) {
                    double unit = Math.exp(part.logUnit() - top);
                    sum += unit * part.sum();
                    error += unit * part.error();
                    inverse += unit * part.inverse();
                    unreached += unit * part.unreached();
                    if (unit * part.error() > worstError) {
                        worst = i;
                        worstError = unit * part.error();
                    }
                }
            }
            // A logarithm of size L is itself only good to a few ulps of L.
            double allowed = Math.min(1e-3, TOLERANCE + 8 * Math.ulp(top));
            if (error <= allowed * sum || halvings == MOST_HALVINGS) {
                double log = Logs.add(top + Math.log(sum), logBeyondEnds(h, top));
                return new Integral(log, inverse / sum, error / sum / Math.max(1, Math.abs(top)) + unreached / sum);
            }
            List<Panel> halves = parts.get(worst).panel().halves();
            parts.set(worst, halves.get(0).integrate(h));
            parts.add(halves.get(1).integrate(h));
        }
    }

    private Integral overAtoms(LogFunction h) {
        double log = Double.NEGATIVE_INFINITY;
        double meanInverse = 0;
        for (MixingLaw.Atom atom : atoms) {
            double term = Math.log(atom.chance()) + h.at(Math.log(atom.value()), 1 / atom.value());
            if (term > Double.NEGATIVE_INFINITY) {
                log = Logs.add(log, term);
                meanInverse += Math.exp(term - log) * (1 / atom.value() - meanInverse);
            }
        }
        return new Integral(log, meanInverse, 0);
    }

    private double logBeyondEnds(LogFunction h, double top) {
        Panel first = roots.get(0);
        Panel last = roots.get(roots.size() - 1);
        return Logs.add(
                first.left > from ? first.logBeyond(h, 0, top) : Double.NEGATIVE_INFINITY,
                last.right < to ? last.logBeyond(h, ORDER, top) : Double.NEGATIVE_INFINITY);
    }

    /** Sums over one panel, in units of exp(logUnit). */
    private record Part(Panel panel, double logUnit, double sum, double error, double inverse, double unreached) {}

    private final class Panel {
        private final double left;
        private final double right;
        private final double logWidth;
        private final double[] logW = new double[ORDER + 1];
        private final double[] inverseW = new double[ORDER + 1];
        private final double[] logWeight = new double[ORDER + 1];
        private List<Panel> halves = List.of();

        Panel(double left, double right) {
            this.left = left;
            this.right = right;
            logWidth = Math.log(right - left);
            for (int j = 0; j <= ORDER; j++) {
                double x = node(j);
                logW[j] = density == null ? quantile.at(x) : x;
                logWeight[j] = density == null
                        ? LogQuantile.logWeight(x)
                        : density.function().applyAsDouble(x);
                inverseW[j] = Math.min(Double.MAX_VALUE, Math.exp(-logW[j]));
                if (Double.isNaN(logWeight[j] + inverseW[j])) {
                    throw new InvalidInputException(
                            "The mixing distribution gives no number at log W = " + logW[j] + ".");
                }
            }
        }

        private double node(int j) {
            return Math.min(right, left + (right - left) * 0.5 * (1 + NODES[j]));
        }

        List<Panel> halves() {
            if (halves.isEmpty()) {
                double middle = 0.5 * (left + right);
                halves = List.of(new Panel(left, middle), new Panel(middle, right));
            }
            return halves;
        }

        private double logAt(LogFunction h, int j) {
            return logWeight[j] == Double.NEGATIVE_INFINITY ? logWeight[j] : logWeight[j] + h.at(logW[j], inverseW[j]);
        }

        Part integrate(LogFunction h) {
            double top = Double.NEGATIVE_INFINITY;
            for (int j = 0; j <= ORDER; j++) {
                logs[j] = logAt(h, j);
                top = logs[j] > top ? logs[j] : top;
            }
            double fine = 0;
            double coarse = 0;
            double inverse = 0;
            double unreached = 0;
            for (int j = 0; j <= ORDER; j++) {
                if (logs[j] - top > NEGLIGIBLE_LOG) {
                    double value = Math.exp(logs[j] - top);
                    fine += FINE[j] * value;
                    coarse += j % 2 == 0 ? COARSE[j / 2] * value : 0;
                    inverse += FINE[j] * value * inverseW[j];
                    unreached += density == null && !quantile.reaches(node(j)) ? FINE[j] * value : 0;
                }
            }
            return new Part(this, top + logWidth, fine, Math.abs(fine - coarse), inverse, unreached);
        }

        /** Past the last node the integrand is taken to fall exponentially. If it does not fall, the integral is infinite. */
        double logBeyond(LogFunction h, int end, double top) {
            double atEnd = logAt(h, end);
            if (!(atEnd - top > NEGLIGIBLE_LOG)) {
                return Double.NEGATIVE_INFINITY;
            }
            int inner = end == 0 ? 2 : ORDER - 2;
            double decay = (logAt(h, inner) - atEnd) / Math.abs(node(inner) - node(end));
            return decay > 1e-10 ? atEnd - Math.log(decay) : Double.POSITIVE_INFINITY;
        }
    }
}
