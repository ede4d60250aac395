package org.ordstat.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes unmodifiable lists. */
public final class Lists {
    private Lists() {}

    /** The function's values at 0 to {@code size} − 1. */
    public static <T> List<T> of(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    /** The function's values at these indices. */
    public static <T> List<T> at(int[] indices, IntFunction<T> item) {
        return IntStream.of(indices).mapToObj(item).toList();
    }

    /** The items of all, in order. */
    @SafeVarargs
    public static <T> List<T> joined(List<? extends T>... lists) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }
}
