package org.ordstat.mixture.box;

/**
 * How a box is integrated.
 *
 * @param mostEvaluations 0 for as many as take about half a minute on one core
 */
public record BoxSettings(
        double absolute, double relative, long mostEvaluations, boolean reorder, boolean quasi, boolean tilt) {}
