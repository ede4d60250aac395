package org.ordstat.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes and searches arrays of indices. */
public final class Indices {
    private Indices() {}

    /** 0 to {@code length} − 1. */
    public static int[] below(int length) {
        return IntStream.range(0, length).toArray();
    }

    public static int[] map(int[] indices, IntUnaryOperator function) {
        return of(indices.length, i -> function.applyAsInt(indices[i]));
    }

    /** The function's values at 0 to {@code length} − 1. */
    public static int[] of(int length, IntUnaryOperator entry) {
        int[] values = new int[Math.max(0, length)];
        Arrays.setAll(values, entry);
        return values;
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

    public static long count(int[] indices, IntPredicate condition) {
        return IntStream.of(indices).filter(condition).count();
    }

    public static boolean any(int length, IntPredicate condition) {
        return IntStream.range(0, length).anyMatch(condition);
    }

    public static boolean all(int length, IntPredicate condition) {
        return IntStream.range(0, length).allMatch(condition);
    }
}
