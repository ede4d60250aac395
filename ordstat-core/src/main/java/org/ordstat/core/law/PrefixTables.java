package org.ordstat.core.law;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;

/**
 * Ψ(i₁, i₂) sees only the first i₁ + i₂ upper bounds, each lowered to the least of those after it. If the bounds do not
 * increase, prefixes are lowered differently, and the table takes one pass of a recursion for each way.
 */
final class PrefixTables {
    /** A recursion on these non-decreasing bounds (as indices) gives the entries of all totals up to its length. */
    private final List<int[]> passes = new ArrayList<>();

    /** {@code order} compares two bounds by their indices. */
    PrefixTables(int n, IntBinaryOperator order) {
        int[] lowered = new int[0];
        for (int length = n; length > 0; length--) {
            if (length == n || order.applyAsInt(lowered[length - 1], length - 1) != 0) {
                lowered = new int[length];
                lowered[length - 1] = length - 1;
                for (int i = length - 2; i >= 0; i--) {
                    lowered[i] = order.applyAsInt(i, lowered[i + 1]) <= 0 ? i : lowered[i + 1];
                }
                passes.add(lowered);
            }
        }
    }

    int passes() {
        return passes.size();
    }

    /** Runs the passes. Each gets n indices, the last of its prefix repeated, and returns a whole table of arrays. */
    <R> R[] assemble(Function<int[], R[]> recursion) {
        int n = passes.get(0).length;
        R[] table = recursion.apply(passes.get(0));
        for (int[] prefix : passes.subList(1, passes.size())) {
            int[] indices = new int[n];
            for (int i = 0; i < n; i++) {
                indices[i] = prefix[Math.min(i, prefix.length - 1)];
            }
            R[] part = recursion.apply(indices);
            for (int row = 0; row < Math.min(table.length, prefix.length + 1); row++) {
                System.arraycopy(
                        part[row], 0, table[row], 0, Math.min(Array.getLength(part[row]), prefix.length - row + 1));
            }
        }
        return table;
    }
}
