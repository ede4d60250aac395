package org.ordstat.stress.backtest;

import org.ordstat.stress.likelihood.Interval;

/** The mean of loss over forecast shortfall on the exceptions. Above 1, the bad days were worse than forecast. */
public record ShortfallRatio(double mean, Interval interval) {}
