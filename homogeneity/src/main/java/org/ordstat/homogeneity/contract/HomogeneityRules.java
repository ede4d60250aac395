package org.ordstat.homogeneity.contract;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.spi.lookup.Probe;

/** The contract of a divergence. Each check takes so many points, and returns what it checked. */
public final class HomogeneityRules {
    private HomogeneityRules() {}

    public static Divergence checked(Divergence divergence, int points) {
        Probe probe = new Probe(
                "divergence", Objects.requireNonNull(divergence, "divergence").title());
        probe.require(
                Math.abs(probe.number("f", divergence::f, 1)) < 1e-12,
                "have f(1) = 0",
                () -> "it is " + divergence.f(1));
        for (double ratio : Probe.sizes(points)) {
            double[] f = DoubleStream.of(ratio / 2, ratio, 1.5 * ratio)
                    .map(at -> probe.number("f", divergence::f, at))
                    .toArray();
            probe.require(
                    f[0] + f[2] - 2 * f[1] >= -1e-9 * (Math.abs(f[0]) + Math.abs(f[2])),
                    "be convex",
                    () -> "f bends down at " + ratio);
        }
        return divergence;
    }

    /** Kanamori's limit law needs a second derivative at 1. At a kink, as in total variation, a second difference grows as its step shrinks. */
    public static Divergence curved(Divergence divergence) {
        Probe probe = new Probe("divergence", checked(divergence, Probe.GLANCE).title());
        double stated = divergence.curvature();
        for (double step : new double[] {0x1p-7, 0x1p-10}) {
            double second = (divergence.f(1 + step) - 2 * divergence.f(1) + divergence.f(1 - step)) / (step * step);
            probe.require(
                    stated > 0 && Probe.isClose(second, stated, 0.05),
                    "have a positive curvature at 1 for Kanamori's test",
                    () -> "it has none: a step of " + step + " gives " + second + " for " + stated
                            + ". The permutation test needs none");
        }
        return divergence;
    }
}
