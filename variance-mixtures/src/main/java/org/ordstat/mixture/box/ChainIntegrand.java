package org.ordstat.mixture.box;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.laws.InverseScaleTable;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.NormalLanes;

/**
 * The integrand of Hintz, Hofert and Lemieux (15), a tile of points at a time and one step after another, so that every
 * pass vectorises.
 */
final class ChainIntegrand implements Integrand {
    private static final int TILE = Points.TILE;

    /** A tilted step with less mass than this is redone in logarithms. */
    private static final double SMALL_MASS = 1e-6;

    /** Its square is still a double. */
    private static final double SMALL_PRODUCT = 1e-100;

    /** How W is drawn. */
    record Mixing(DoubleUnaryOperator inverseScale, Proposal proposal, boolean isConstant) {
        static Mixing constant(double inverseScale) {
            return new Mixing(v -> inverseScale, Proposal.UNTILTED, true);
        }

        static Mixing of(LogQuantile law, Proposal proposal) {
            return new Mixing(new InverseScaleTable(law, proposal.shift(), proposal.spread())::at, proposal, false);
        }
    }

    /** What is summed. */
    enum Mode {
        /** The chance of the box, to absolute accuracy. */
        PLAIN,
        /** The chance of leaving the box, to absolute accuracy. */
        COMPLEMENT,
        /** The chance of the box under tilted steps, to relative accuracy. */
        TILTED
    }

    private final Chain chain;
    private final Regression[][] regressions;
    private final Mixing mixing;
    private final Mode mode;
    private final double[] tilt;
    private final Queue<Lanes> idle = new ConcurrentLinkedQueue<>();

    ChainIntegrand(Chain chain, Mixing mixing, Mode mode, double[] tilt) {
        this.chain = chain;
        this.mixing = mixing;
        this.mode = mode;
        this.tilt = tilt;
        regressions = Regression.of(chain);
    }

    @Override
    public double cost() {
        return 10
                + Arrays.stream(regressions)
                        .flatMap(Arrays::stream)
                        .mapToDouble(row -> 5 + 0.1 * row.size())
                        .sum();
    }

    @Override
    public double finestDetail() {
        return chain.finestDetail();
    }

    @Override
    public double evaluate(Points points, int tile, double[] values) {
        Lanes lanes = idle.poll();
        lanes = lanes == null ? new Lanes() : lanes;
        double logUnit = lanes.evaluate(points, tile, values);
        idle.add(lanes);
        return logUnit;
    }

    /** One thread's arrays. */
    private final class Lanes {
        private final NormalLanes normal = new NormalLanes(TILE);
        private final double[][] normals = new double[chain.length()][TILE];
        private final double[][] offsets = new double[chain.length()][TILE];
        private final double[][] gathered = new double[2 * chain.length()][];
        private final double[] uniform = new double[TILE];
        private final double[] inverseScale = new double[TILE];
        private final double[] product = new double[TILE];
        private final double[] logWeight = new double[TILE];
        private final double[] below = new double[TILE];
        private final double[] mass = new double[TILE];
        private final double[] lowerCentre = new double[TILE];
        private final double[] upperCentre = new double[TILE];
        private final double[] otherOffset = new double[TILE];

        /** The step's limits on Z − μ are lower·r − from[i] and upper·r − to[i]. */
        private double lower;

        private double upper;
        private double[] from = lowerCentre;
        private double[] to = upperCentre;

        double evaluate(Points points, int tile, double[] values) {
            drawMixing(points, tile);
            Arrays.fill(product, 1);
            for (int step = 0; step < chain.length(); step++) {
                setLimits(step);
                setMass();
                double[] z = normals[step];
                if (step < chain.length() - 1 || mode == Mode.TILTED) {
                    points.fill(tile, mixing.isConstant() ? step : step + 1, uniform);
                    place(uniform, mass, below, z);
                    normal.invert(z);
                }
                if (mode == Mode.TILTED) {
                    redoSmallMasses(z);
                    untilt(tilt[step], z, logWeight);
                }
                multiply(product, mass);
            }
            return weigh(values);
        }

        private void drawMixing(Points points, int tile) {
            points.fill(tile, 0, uniform);
            for (int i = 0; i < TILE; i++) {
                inverseScale[i] = mixing.inverseScale().applyAsDouble(uniform[i]);
            }
            Arrays.fill(logWeight, 0);
            if (isWeighted()) {
                Arrays.setAll(logWeight, i -> mixing.proposal().logWeight(uniform[i]));
            }
        }

        private boolean isWeighted() {
            return mixing.proposal().isTilted();
        }

        private void setLimits(int step) {
            List<Chain.Row> rows = chain.rows(step);
            double[] offset = offsets[step];
            regressions[step][0].evaluate(normals, offsets, gathered, offset);
            lower = rows.get(0).lower();
            upper = rows.get(0).upper();
            from = offset;
            to = offset;
            if (rows.size() > 1) {
                Arrays.fill(lowerCentre, Double.POSITIVE_INFINITY);
                Arrays.fill(upperCentre, Double.NEGATIVE_INFINITY);
                for (int k = 0; k < rows.size(); k++) {
                    regressions[step][k].evaluate(normals, offsets, gathered, otherOffset);
                    narrow(rows.get(k), tilt[step]);
                }
                lower = 0;
                upper = 0;
                from = lowerCentre;
                to = upperCentre;
            } else if (tilt[step] != 0) {
                Arrays.fill(upperCentre, tilt[step]);
                Columns.add(upperCentre, offset, 1, 0, TILE);
                from = upperCentre;
                to = upperCentre;
            }
        }

        private void narrow(Chain.Row row, double mean) {
            for (int i = 0; i < TILE; i++) {
                lowerCentre[i] = Math.min(lowerCentre[i], otherOffset[i] + mean - row.lower() * inverseScale[i]);
                upperCentre[i] = Math.max(upperCentre[i], otherOffset[i] + mean - row.upper() * inverseScale[i]);
            }
        }

        private void setMass() {
            if (upper == Double.POSITIVE_INFINITY) {
                Arrays.fill(mass, 1);
            } else {
                normal.cdf(upper, inverseScale, to, mass);
            }
            if (lower == Double.NEGATIVE_INFINITY) {
                Arrays.fill(below, 0);
            } else {
                normal.cdf(lower, inverseScale, from, below);
                subtract(mass, below);
            }
        }

        private void redoSmallMasses(double[] z) {
            for (int i = 0; i < TILE; i++) {
                if (mass[i] < SMALL_MASS) {
                    double least = lower * inverseScale[i] - from[i];
                    double greatest = upper * inverseScale[i] - to[i];
                    double logMass = Normal.logMass(least, greatest);
                    boolean empty = !(logMass > -1e200);
                    z[i] = empty ? 0 : Normal.quantileWithin(least, greatest, logMass, uniform[i]);
                    logWeight[i] += empty ? Double.NEGATIVE_INFINITY : logMass;
                    mass[i] = 1;
                }
                if (product[i] < SMALL_PRODUCT) {
                    logWeight[i] += Math.log(product[i]);
                    product[i] = 1;
                }
            }
        }

        /** Returns the logarithm of the values' unit. */
        private double weigh(double[] values) {
            if (mode == Mode.COMPLEMENT) {
                Arrays.setAll(product, i -> 1 - product[i]);
            }
            if (mode != Mode.TILTED && !isWeighted()) {
                System.arraycopy(product, 0, values, 0, TILE);
                return 0;
            }
            double top = Double.NEGATIVE_INFINITY;
            for (double log : logWeight) {
                top = Math.max(top, log);
            }
            for (int i = 0; i < TILE; i++) {
                values[i] = top > Double.NEGATIVE_INFINITY ? product[i] * Math.exp(logWeight[i] - top) : 0;
            }
            return top;
        }
    }

    private static void place(double[] uniform, double[] mass, double[] below, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.fma(uniform[i], mass[i], below[i]);
        }
    }

    /** The positive part of the difference. */
    private static void subtract(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            double difference = target[i] - values[i];
            target[i] = 0.5 * (difference + Math.abs(difference));
        }
    }

    private static void multiply(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= values[i];
        }
    }

    /** Moves z by the mean μ, and weighs it by φ(z + μ) / φ(z). */
    private static void untilt(double mean, double[] z, double[] logWeight) {
        double half = 0.5 * mean;
        for (int i = 0; i < z.length; i++) {
            logWeight[i] -= mean * (z[i] + half);
            z[i] += mean;
        }
    }
}
