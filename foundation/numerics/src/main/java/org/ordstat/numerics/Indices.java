package org.ordstat.numerics;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The indices that meet a condition, as R's {@code which} finds them. */
public final class Indices {
    private Indices() {}

    /** Of those from 0 to {@code length} − 1. */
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
