package org.ordstat.mixture.box;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.NormalLanes;
import org.ordstat.numerics.Vectors;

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
    public double finestDetail() {
        return 1;
    }

    /** A lower limit has the side −1, and an upper one 1. */
    private record Face(int coordinate, int side, double distance) {}

    private List<Face> faces() {
        return Arrays.stream(box.coordinates())
                .boxed()
                .flatMap(j -> Stream.of(new Face(j, -1, -box.lower()[j]), new Face(j, 1, box.upper()[j])))
                .filter(face -> Double.isFinite(face.distance))
                .toList();
    }

    @Override
    public double evaluate(Points points, int tile, double[] values) {
        List<Face> faces = faces();
        NormalLanes normal = new NormalLanes(TILE);
        double[][] uniform = new double[EXTRA_COORDINATES + box.scale().rank()][TILE];
        for (int k = 0; k < uniform.length; k++) {
            points.fill(tile, k, uniform[k]);
        }
        double[][] normals = Arrays.copyOfRange(uniform, EXTRA_COORDINATES, uniform.length);
        Arrays.stream(normals).forEach(normal::invert);
        double[][] free = box.scale().correlate(normals, TILE);
        double[] inverseScale = Vectors.map(uniform[0], mixing.inverseScale());
        double[] zero = new double[TILE];
        double[] total = new double[TILE];
        double[][] chances = new double[faces.size()][TILE];
        for (int face = 0; face < chances.length; face++) {
            normal.cdf(-faces.get(face).distance, inverseScale, zero, chances[face]);
            Columns.add(total, chances[face], 1, 0, TILE);
        }
        for (int i = 0; i < TILE; i++) {
            int face = 0;
            double rest = uniform[1][i] * total[i] - chances[0][i];
            while (rest > 0 && face < chances.length - 1) {
                rest -= chances[++face][i];
            }
            double beyond = -faces.get(face).side * Normal.quantile(uniform[2][i] * chances[face][i]);
            double exit = Math.exp(mixing.proposal().logWeight(uniform[0][i]))
                    * total[i]
                    / crossed(faces.get(face).coordinate, beyond, free, i, inverseScale[i]);
            values[i] = complement ? exit : 1 - exit;
        }
        return 0;
    }

    /** Conditions the free draw on the face's coordinate taking this value. */
    private int crossed(int leaving, double value, double[][] free, int lane, double inverseScale) {
        double move = value - free[leaving][lane];
        int count = 1;
        for (int j : box.coordinates()) {
            double x = free[j][lane] + box.scale().correlation(leaving, j) * move;
            count += j != leaving && (x <= box.lower()[j] * inverseScale || x > box.upper()[j] * inverseScale) ? 1 : 0;
        }
        return count;
    }
}
