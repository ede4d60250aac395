package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;

/** Independent randomisations of one point set, all of the same growing length (Algorithm 3.1). */
final class Replicates {
    static final int FIRST_COUNT = 15;
    private static final double STANDARD_ERRORS = 3.5;

    /** The work of one chunk. */
    private static final double CHUNK_NANOS = 2e6;

    private final Integrand integrand;
    private final Function<Integer, Points> randomisation;
    private final Chunks chunks;
    private final List<Points> points = new ArrayList<>();
    private double[] logSums = {};
    private int tiles;

    Replicates(Integrand integrand, Function<Integer, Points> randomisation, Chunks chunks) {
        this.integrand = integrand;
        this.randomisation = randomisation;
        this.chunks = chunks;
        growTo(FIRST_COUNT, 1);
    }

    void growTo(int count, int newTiles) {
        int oldCount = count();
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
        List<Double> sums = chunks.map("Integrating", jobs.size(), k -> {
            Job job = jobs.get(k);
            return integrand.logSum(points.get(job.replicate()), job.firstTile(), job.tiles());
        });
        for (int k = 0; k < jobs.size(); k++) {
            int replicate = jobs.get(k).replicate();
            logSums[replicate] = Logs.add(logSums[replicate], sums.get(k));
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

    /** 3.5 standard errors over the mean; infinite if no point has counted. */
    double relativeError() {
        double logSum = logMean() + Math.log((double) tiles * Points.TILE);
        if (logSum == Double.NEGATIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double squares = Arrays.stream(logSums)
                .map(log -> Math.pow(Math.expm1(log - logSum), 2))
                .sum();
        return STANDARD_ERRORS * Math.sqrt(squares / (count() - 1) / count());
    }
}
