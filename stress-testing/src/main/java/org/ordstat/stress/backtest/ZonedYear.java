package org.ordstat.stress.backtest;

/** A stretch of 250 days, or of all days if there are fewer. {@code from} is its first among the tested days. */
public record ZonedYear(int from, int days, int exceptions, Zone zone) {}
