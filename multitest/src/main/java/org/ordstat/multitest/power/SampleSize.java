package org.ordstat.multitest.power;

import java.util.OptionalDouble;

/**
 * The least sample size that reaches a power.
 *
 * @param n the sample size; see {@link Alternative#sampleSizeMeaning}
 * @param power the power at n
 * @param powerBelow the power at n − 1; empty if the test needs n
 */
public record SampleSize(int n, double power, OptionalDouble powerBelow) {}
