package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;

/** Independent randomisations of one point set, all of the same growing length (Algorithm 3.1). */
final class Replicates {
    static final int FIRST_COUNT = 15;
    static final int CONFIRMING_COUNT = 45;
    /** With fewer effective points, a few of them carry the estimate, and its error cannot be judged. */
    static final double ENOUGH_POINTS = 300;

    /** A chance of 8/n is missed by n points as seldom as 3.5 standard errors are exceeded. */
    static final double UNSEEN_POINTS = 8;

    /** So many points on an edge show its part in the error. */
    private static final double POINTS_ON_AN_EDGE = 100;

    /** The shorter run's error is itself uncertain by about a fifth. */
    private static final double ALLOWANCE = 0.8;

    private static final double STANDARD_ERRORS = 3.5;

    /** The work of one chunk. */
    private static final double CHUNK_NANOS = 2e6;

    private final Integrand integrand;
    private final Function<Integer, Points> randomisation;
    private final Chunks chunks;
    private final List<Points> points = new ArrayList<>();
    private double[] logSums = {};
    private Sums all = Sums.NONE;
    private int tiles;

    /** The error that the run of half this length leads one to expect at best. */
    private double expectedError;

    Replicates(Integrand integrand, Function<Integer, Points> randomisation, Chunks chunks) {
        this.integrand = integrand;
        this.randomisation = randomisation;
        this.chunks = chunks;
        growTo(FIRST_COUNT, 1);
    }

    void growTo(int count, int newTiles) {
        int oldCount = count();
        expectedError = oldCount > 0 && isResolved()
                ? (newTiles > tiles ? ALLOWANCE * spread() * tiles / newTiles : expectedError)
                        * Math.sqrt((double) oldCount / count)
                : 0;
        logSums = Arrays.copyOf(logSums, count);
        int stride = (int) Math.max(1, CHUNK_NANOS / (Points.TILE * integrand.cost()));
        List<Job> jobs = new ArrayList<>();
        for (int replicate = 0; replicate < count; replicate++) {
            if (replicate >= oldCount) {
                points.add(randomisation.apply(replicate));
                logSums[replicate] = Double.NEGATIVE_INFINITY;
            }
            for (int first = replicate < oldCount ? tiles : 0; first < newTiles; first += stride) {
                jobs.add(new Job(replicate, first, Math.min(stride, newTiles - first)));
            }
        }
        List<Sums> sums = chunks.map("Integrating", jobs.size(), k -> {
            Job job = jobs.get(k);
            return integrand.sums(points.get(job.replicate()), job.firstTile(), job.tiles());
        });
        for (int k = 0; k < jobs.size(); k++) {
            int replicate = jobs.get(k).replicate();
            logSums[replicate] = Logs.add(logSums[replicate], sums.get(k).log());
            all = all.plus(sums.get(k));
        }
        tiles = newTiles;
    }

    private record Job(int replicate, int firstTile, int tiles) {}

    int count() {
        return logSums.length;
    }

    int tiles() {
        return tiles;
    }

    long evaluations() {
        return (long) count() * tiles * Points.TILE;
    }

    double cost() {
        return integrand.cost();
    }

    double logMean() {
        return Arrays.stream(logSums).reduce(Logs::add).orElseThrow() - Math.log((double) evaluations());
    }

    double effectivePoints() {
        return all.effectivePoints();
    }

    boolean isResolved() {
        return effectivePoints() >= ENOUGH_POINTS;
    }

    /**
     * 3.5 standard errors over the mean; infinite if no point has counted. A run stops when this is small, which favours a
     * spread that is small by luck, so it is held to what the shorter run showed. And it allows for edges that are too
     * sharp for the points to have met.
     */
    double relativeError() {
        double points = (double) evaluations();
        double unseen = points * integrand.finestDetail() < POINTS_ON_AN_EDGE ? UNSEEN_POINTS / points : 0;
        return Math.max(Math.max(spread(), expectedError), unseen);
    }

    private double spread() {
        double logSum = logMean() + Math.log((double) tiles * Points.TILE);
        if (logSum == Double.NEGATIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double squares = Vectors.sum(logSums, log -> Math.pow(Math.expm1(log - logSum), 2));
        double cubes = Vectors.sum(logSums, log -> Math.pow(Math.expm1(log - logSum), 3));
        // Cornish and Fisher's term for the skew of short runs. Fewer replicates cannot show one.
        double skewTerm = count() < CONFIRMING_COUNT || squares == 0
                ? 0
                : Math.abs(cubes) / Math.pow(squares, 1.5) * (2 * STANDARD_ERRORS * STANDARD_ERRORS + 1) / 6;
        return (STANDARD_ERRORS + skewTerm) * Math.sqrt(squares / (count() - 1) / count());
    }
}
