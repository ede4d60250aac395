package org.ordstat.mixture.box;

import java.util.Arrays;
import java.util.List;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Dots;

/** The integrand of a law with a few values: one normal problem for each, so that a rare value is never missed. */
record AtomSum(List<MixingLaw.Atom> atoms, List<Integrand> parts) implements Integrand {
    @Override
    public double evaluate(Points points, int tile, double[] values) {
        double[] part = new double[values.length];
        double top = Double.NEGATIVE_INFINITY;
        Arrays.fill(values, 0);
        for (int k = 0; k < parts.size(); k++) {
            double logUnit = Math.log(atoms.get(k).chance()) + parts.get(k).evaluate(points, tile, part);
            double sum = Dots.sum(part, 0, part.length);
            if (sum > 0 && logUnit > Double.NEGATIVE_INFINITY) {
                double next = Math.max(top, logUnit + Math.log(sum));
                double earlier = Math.exp(top - next);
                double own = Math.exp(logUnit + Math.log(sum) - next);
                Arrays.setAll(values, i -> earlier * values[i] + own * (part[i] / sum));
                top = next;
            }
        }
        return top;
    }

    @Override
    public double finestDetail() {
        return parts.stream().mapToDouble(Integrand::finestDetail).min().orElseThrow();
    }

    @Override
    public double cost() {
        return parts.stream().mapToDouble(Integrand::cost).sum();
    }
}
