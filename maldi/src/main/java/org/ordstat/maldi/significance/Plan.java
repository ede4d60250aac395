package org.ordstat.maldi.significance;

import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.PValueMethod;

/**
 * What is computed for each channel.
 *
 * @param subsample the size of a subsample, or 0 for none
 * @param draws the number of subsamples, or 0 for all
 */
public record Plan(ChannelStatistic statistic, PValueMethod method, int permutations, int subsample, int draws) {}
