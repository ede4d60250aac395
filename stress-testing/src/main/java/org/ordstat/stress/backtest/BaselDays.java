package org.ordstat.stress.backtest;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Indices;

/** The days as Basel counts them (MAR32): one without a forecast or a profit is an exception. */
final class BaselDays {
    static final int YEAR = 250;

    private final double quantile;
    /** The number of exceptions before each day, and in all. */
    private final int[] counts;
    /** Each tested day's place among all. */
    private final int[] places;

    /** {@code missingAfter} has the number of untested days that follow each tested one. */
    BaselDays(double quantile, IntPredicate isException, int[] missingAfter) {
        this.quantile = quantile;
        places = new int[missingAfter.length];
        counts = new int[missingAfter.length + IntStream.of(missingAfter).sum() + 1];
        for (int tested = 0, day = 0; tested < places.length; tested++) {
            places[tested] = day;
            for (int later = 0; later <= missingAfter[tested]; later++, day++) {
                counts[day + 1] = counts[day] + (later > 0 || isException.test(tested) ? 1 : 0);
            }
        }
    }

    private int days() {
        return counts.length - 1;
    }

    int untested() {
        return days() - places.length;
    }

    int yearLength() {
        return Math.min(YEAR, days());
    }

    ZonedYear last() {
        return year(days() - yearLength());
    }

    ZonedYear worst() {
        int worst = 0;
        for (int from = 1; from + YEAR <= days(); from++) {
            worst = counts[from + YEAR] - counts[from] > counts[worst + YEAR] - counts[worst] ? from : worst;
        }
        return year(worst);
    }

    private ZonedYear year(int from) {
        int count = counts[from + yearLength()] - counts[from];
        return new ZonedYear(
                Math.min(places.length - 1, testedBefore(from)),
                yearLength(),
                count,
                Zone.of(count, yearLength(), quantile),
                testedBefore(from + yearLength()) - 1);
    }

    private int testedBefore(int day) {
        return Bisection.first(0, places.length, tested -> places[tested] >= day);
    }

    int[] trailing() {
        return Indices.map(places, day -> counts[day + 1] - counts[Math.max(0, day + 1 - YEAR)]);
    }
}
