package org.ordstat.mixture.distribution;

import java.util.List;

/**
 * The shares of the variance of a box's integrand that its variables explain (Hintz, Hofert and Lemieux, section 7.2.2).
 * Variable 0 draws W, and variable k the k-th coordinate in the order of integration. They are estimates with no stated
 * error: another seed shows it.
 *
 * @param firstOrder of each variable alone
 * @param total of each with all its interactions
 */
public record SobolIndices(List<Double> firstOrder, List<Double> total, double variance) {
    public SobolIndices {
        firstOrder = List.copyOf(firstOrder);
        total = List.copyOf(total);
    }
}
