package org.ordstat.stress.backtest;

/** A stretch of 250 days, or of all days if there are fewer. {@code from} is its first among the tested days, and {@code last} its last. */
public record ZonedYear(int from, int days, int exceptions, Zone zone, int last) {
    /** For a stretch in which every day was tested. */
    public ZonedYear(int from, int days, int exceptions, Zone zone) {
        this(from, days, exceptions, zone, from + days - 1);
    }
}
