package org.ordstat.stress.backtest;

/** The forecast for one period. */
public record DailyRisk(double valueAtRisk, double expectedShortfall) {}
