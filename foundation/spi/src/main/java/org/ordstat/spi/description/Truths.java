package org.ordstat.spi.description;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A field that is a long list of truth values, made only as it is written. Null is a missing one. */
public record Truths(int size, IntFunction<@Nullable Object> cell) {}
