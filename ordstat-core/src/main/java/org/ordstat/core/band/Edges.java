package org.ordstat.core.band;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.odds.LogOdds;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;

/**
 * The bounds within which n uniform values keep a statistic at or below one deviation. Each is found when it is first
 * asked for, since a figure needs few.
 */
final class Edges {
    private static final int RANKS_PER_CHUNK = 256;

    final Statistic statistic;
    final Sides sides;
    final int n;
    final double deviation;
    private final Execution execution;
    private final AtomicReferenceArray<@Nullable Points> chunks;

    Edges(Statistic statistic, Sides sides, int n, double deviation, Execution execution) {
        this.statistic = statistic;
        this.sides = sides;
        this.n = n;
        this.deviation = deviation;
        this.execution = execution;
        chunks = new AtomicReferenceArray<>((n - 1) / RANKS_PER_CHUNK + 1);
    }

    Chance lower(int index) {
        return sides == Sides.UPPER ? Chance.ZERO : bound(index);
    }

    Chance upper(int index) {
        return sides == Sides.LOWER ? Chance.ONE : bound(n - 1 - index).mirrored();
    }

    /** The lower bounds of whichever side, in a new list. */
    Points bounds() {
        Chunks.on(execution).forEach(chunks.length(), chunk -> bound(chunk * RANKS_PER_CHUNK));
        return Points.of(n, this::bound);
    }

    /** The sides that are tested, from {@link #bounds}. */
    Limits limits(Points bounds) {
        return new Limits(
                sides == Sides.UPPER ? Points.zeros(n) : bounds,
                sides == Sides.LOWER ? Points.ones(n) : bounds.mirrored());
    }

    private Chance bound(int index) {
        int chunk = index / RANKS_PER_CHUNK;
        Points bounds = chunks.get(chunk);
        if (bounds == null) {
            bounds = solvedFrom(chunk * RANKS_PER_CHUNK + 1);
            chunks.set(chunk, bounds);
        }
        return bounds.get(index % RANKS_PER_CHUNK);
    }

    private Points solvedFrom(int first) {
        Points bounds = Points.zeros(Math.min(RANKS_PER_CHUNK, n + 1 - first));
        // The log-odds of the last three bounds, latest first: a parabola through them predicts the next.
        double[] recent = new double[3];
        for (int i = 0; i < bounds.size(); i++) {
            double guess = i == 0
                    ? Math.log(first / (n + 1.0 - first))
                    : i < 3 ? recent[0] : 3 * (recent[0] - recent[1]) + recent[2];
            Chance bound = statistic.lowerBound(first + i, n, deviation, LogOdds.point(guess));
            bounds.set(i, bound);
            recent[2] = recent[1];
            recent[1] = recent[0];
            recent[0] = LogOdds.of(bound);
        }
        return bounds;
    }
}
