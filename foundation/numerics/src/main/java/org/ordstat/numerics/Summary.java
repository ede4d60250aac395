package org.ordstat.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;

/** Builds the short {@code toString} of a result or a procedure, in the form of a record's. */
public final class Summary {
    private static final int LONGEST_LIST = 5;

    private final StringJoiner text;

    private Summary(String name) {
        text = new StringJoiner(", ", name + "[", "]");
    }

    public static Summary of(Object subject) {
        return new Summary(subject.getClass().getSimpleName());
    }

    /** An empty optional is left out, and so is null. */
    public Summary with(String name, @Nullable Object value) {
        if (value instanceof OptionalDouble number) {
            number.ifPresent(present -> with(name, present));
        } else if (value instanceof OptionalInt number) {
            number.ifPresent(present -> with(name, present));
        } else if (value != null) {
            text.add(name + "=" + shown(value));
        }
        return this;
    }

    /** Their number, if there are any. */
    public Summary caveats(List<Caveat> caveats) {
        return caveats.isEmpty() ? this : with("caveats", caveats.size());
    }

    private static String shown(Object value) {
        if (value instanceof double[] numbers) {
            return listed(Arrays.stream(numbers).boxed(), numbers.length);
        }
        if (value instanceof int[] numbers) {
            return listed(Arrays.stream(numbers).boxed(), numbers.length);
        }
        if (value instanceof Collection<?> items) {
            return listed(items.stream(), items.size());
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return Double.toString(
                    new BigDecimal(number).round(new MathContext(6)).doubleValue());
        }
        return value.toString();
    }

    private static String listed(Stream<?> items, int size) {
        return items.limit(LONGEST_LIST)
                .map(Summary::shown)
                .collect(Collectors.joining(", ", "[", size > LONGEST_LIST ? ", … " + size + " in all]" : "]"));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
