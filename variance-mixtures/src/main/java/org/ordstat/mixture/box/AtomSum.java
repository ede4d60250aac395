package org.ordstat.mixture.box;

import java.util.List;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Logs;

/** The integrand of a law with a few values: one normal problem for each, so that a rare value is never missed. */
record AtomSum(List<MixingLaw.Atom> atoms, List<Integrand> parts) implements Integrand {
    @Override
    public double logSum(Points points, int firstTile, int tiles) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < parts.size(); k++) {
            sum = Logs.add(sum, Math.log(atoms.get(k).chance()) + parts.get(k).logSum(points, firstTile, tiles));
        }
        return sum;
    }

    @Override
    public double cost() {
        return parts.stream().mapToDouble(Integrand::cost).sum();
    }
}
