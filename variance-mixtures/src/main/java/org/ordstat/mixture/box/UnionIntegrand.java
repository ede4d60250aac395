package org.ordstat.mixture.box;

import java.util.Arrays;
import org.ordstat.mixture.lanes.NormalLanes;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.special.Normal;

/**
 * For a box that is seldom left, where even points would miss the rare exits and so understate their error.
 *
 * <p>Each point leaves by one face, picked in proportion to its chance. It then counts the sum of all faces' chances over
 * the number of faces that it has crossed, whose mean is the chance of leaving.
 *
 * @param complement whether to sum the chance of leaving, and not that of staying
 */
record UnionIntegrand(Box box, ChainIntegrand.Mixing mixing, boolean complement) implements Integrand {
    private static final int TILE = Points.TILE;

    /** The coordinates that a point needs besides those of Z: W, the face, and the depth beyond it. */
    static final int EXTRA_COORDINATES = 3;

    @Override
    public double cost() {
        return 100 + box.scale().dimension() * (15 + 0.05 * box.scale().rank());
    }

    @Override
    public double logSum(Points points, int firstTile, int tiles) {
        double sum = 0;
        for (int tile = firstTile; tile < firstTile + tiles; tile++) {
            sum += sumOfExits(points, tile);
        }
        return Math.log(complement ? sum : tiles * TILE - sum);
    }

    private double sumOfExits(Points points, int tile) {
        NormalLanes normal = new NormalLanes(TILE);
        double[][] uniform = new double[EXTRA_COORDINATES + box.scale().rank()][TILE];
        for (int k = 0; k < uniform.length; k++) {
            points.fill(tile, k, uniform[k]);
        }
        double[][] normals = Arrays.copyOfRange(uniform, EXTRA_COORDINATES, uniform.length);
        Arrays.stream(normals).forEach(normal::invert);
        double[][] free = box.scale().correlate(normals, TILE);
        double[] radius = Arrays.stream(uniform[0]).map(mixing.radius()).toArray();
        double[] zero = new double[TILE];
        double[] total = new double[TILE];
        double[][] chances = new double[2 * box.coordinates().length][TILE];
        for (int face = 0; face < chances.length; face++) {
            if (Double.isFinite(distance(face))) {
                normal.cdf(-distance(face), radius, zero, chances[face]);
                Columns.add(total, chances[face], 1, 0, TILE);
            }
        }
        double sum = 0;
        for (int i = 0; i < TILE; i++) {
            int face = 0;
            double rest = uniform[1][i] * total[i] - chances[0][i];
            while (rest > 0 && face < chances.length - 1) {
                rest -= chances[++face][i];
            }
            double beyond = (face % 2 == 0 ? 1 : -1) * Normal.quantile(uniform[2][i] * chances[face][i]);
            sum += Math.exp(mixing.proposal().logWeight(uniform[0][i]))
                    * total[i]
                    / crossed(face, beyond, free, i, radius[i]);
        }
        return sum;
    }

    /** Even faces are lower limits. */
    private double distance(int face) {
        int j = box.coordinates()[face / 2];
        return face % 2 == 0 ? -box.lower()[j] : box.upper()[j];
    }

    /** Conditions the free draw on the face's coordinate taking this value. */
    private int crossed(int face, double value, double[][] free, int lane, double radius) {
        int leaving = box.coordinates()[face / 2];
        double move = value - free[leaving][lane];
        int count = 1;
        for (int j : box.coordinates()) {
            double x = free[j][lane] + box.scale().correlation(leaving, j) * move;
            count += j != leaving && (x <= box.lower()[j] * radius || x > box.upper()[j] * radius) ? 1 : 0;
        }
        return count;
    }
}
