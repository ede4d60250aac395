package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;

/**
 * The point of a box with the highest normal density: the shortest z with lower ≤ Az ≤ upper. For any W it is the same
 * point, scaled.
 *
 * @param coordinates Az
 * @param distance the length of z
 * @param binding the coordinates whose limits hold it back
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record LikeliestPoint(double[] coordinates, double distance, BitSet binding) {
    /** Each limit moves inwards by this share of the smallest, so that a box which only touches the support misses it. */
    private static final double INWARDS = 1e-11;

    /** Empty if the support of the scale matrix misses the box. */
    static Optional<LikeliestPoint> of(Box box) {
        double[][] loadings = box.scale().loadings();
        double size = Arrays.stream(box.coordinates())
                .boxed()
                .flatMapToDouble(j -> DoubleStream.of(box.lower()[j], box.upper()[j]))
                .filter(limit -> Double.isFinite(limit) && limit != 0)
                .map(Math::abs)
                .min()
                .orElse(1);
        List<ShortestVector.HalfSpace> limits = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int j : box.coordinates()) {
            double inwards = Math.min(INWARDS * size, (box.upper()[j] - box.lower()[j]) / 4);
            for (int side = -1; side <= 1; side += 2) {
                double least = side > 0 ? box.lower()[j] : -box.upper()[j];
                if (Double.isFinite(least)) {
                    limits.add(new ShortestVector.HalfSpace(loadings[j], side, (least + inwards) / size));
                    owners.add(j);
                }
            }
        }
        ShortestVector search = new ShortestVector(box.scale().rank());
        if (!search.meet(limits)) {
            return Optional.empty();
        }
        BitSet binding = new BitSet();
        search.binding().forEach(limit -> binding.set(owners.get(limit)));
        double[] z = search.point();
        return Optional.of(new LikeliestPoint(
                Vectors.ofEach(loadings, row -> size * Dots.dot(row, z)), size * Math.sqrt(Dots.dot(z, z)), binding));
    }

    /** The box lies beyond the plane through this point, so its chance is at most a margin's beyond the distance. */
    double logBound(MixingLaw law) {
        return distance == 0 ? 0 : new GammaMixture(law, 1).logSurvival(2 * Math.log(distance)) - Logs.LN_2;
    }
}
