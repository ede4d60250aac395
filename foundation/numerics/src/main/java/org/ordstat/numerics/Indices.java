package org.ordstat.numerics;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes arrays of indices. */
public final class Indices {
    private Indices() {}

    /** The function's values at 0 to {@code length} − 1. */
    public static int[] of(int length, IntUnaryOperator entry) {
        return IntStream.range(0, length).map(entry).toArray();
    }

    /** Those from 0 to {@code length} − 1 that meet the condition. */
    public static int[] where(int length, IntPredicate condition) {
        return IntStream.range(0, length).filter(condition).toArray();
    }

    public static int[] where(int[] indices, IntPredicate condition) {
        return IntStream.of(indices).filter(condition).toArray();
    }

    public static long count(int length, IntPredicate condition) {
        return IntStream.range(0, length).filter(condition).count();
    }
}
