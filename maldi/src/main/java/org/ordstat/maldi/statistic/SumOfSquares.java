package org.ordstat.maldi.statistic;

import org.ordstat.maldi.screen.ChannelStatistic;

/** A statistic whose limit law is Cramér and von Mises', standardised by its own variance given the ties. */
public interface SumOfSquares extends ChannelStatistic {}
