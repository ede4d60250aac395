package org.ordstat.spi.description;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.ColumnView;

/** Values as a person reads them. */
public final class Wording {
    private static final int DIGITS = 6;
    private static final int MOST_DIGITS = 12;
    private static final int LONGEST_LIST = 12;
    private static final int NAMES_IN_A_MESSAGE = 20;

    private Wording() {}

    public static String count(long count) {
        return count > -1000 && count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 value", "1,859 values". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** Rounded to so many significant digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NA" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int decade = rounded.precision() - rounded.scale() - 1;
        return decade >= -4 && decade < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-decade).toPlainString() + "e" + decade;
    }

    /** A p-value, or what is estimated from a sample: three digits, or more where those would round up to 1 or round off whole ones. */
    public static String estimate(double value) {
        return estimate(value, 3);
    }

    static String estimate(double value, int digits) {
        int whole = (int) Math.min(MOST_DIGITS, Math.log10(Math.max(1, Math.abs(value))) + 1);
        return number(value, value >= 0.999 && value < 1 ? DIGITS : Math.max(digits, whole));
    }

    /** Down to the second digit of its error. */
    public static String within(double value, double error) {
        double digits = 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
        return Double.isFinite(digits)
                ? number(value, (int) Math.max(1, Math.min(MOST_DIGITS, digits)))
                : number(value);
    }

    /** As {@link #number(double, int)}, with marks between the thousands from five digits on. */
    public static String money(double value, int digits) {
        return Math.abs(value) >= 1e4 && Math.abs(value) < 1e15
                ? count(new BigDecimal(value)
                        .round(new MathContext(digits))
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValueExact())
                : number(value, digits);
    }

    /** A probability to three digits, from its logarithm where it underflows. */
    public static String chance(double value, double log10) {
        if (value >= Double.MIN_NORMAL || !Double.isFinite(log10)) {
            return number(value, 3);
        }
        // The offset keeps 9.996 from printing as 10.
        long decade = (long) Math.floor(log10 - Math.log10(0.9995));
        return number(Math.pow(10, log10 - (double) decade), 3) + "e" + decade;
    }

    /** To three digits, or to more where those would round up to 100%. */
    public static String percent(double share) {
        return number(100 * share, share >= 0.999 && share < 1 ? DIGITS : 3) + "%";
    }

    /** Any value of a {@link Report}. */
    public static String of(@Nullable Object value) {
        if (value == null) {
            return "NA";
        }
        if (value instanceof Positions positions) {
            return of(positions.countedFrom(1));
        }
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Integer || value instanceof Long) {
            return count(((Number) value).longValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        if (value instanceof List<?> list) {
            return of(list.toArray());
        }
        return value.getClass().isArray() ? list(value) : value.toString();
    }

    private static String list(Object array) {
        int length = Array.getLength(array);
        List<String> items = new ArrayList<>();
        for (int i = 0; i < Math.min(length, LONGEST_LIST); i++) {
            Object item = Array.get(array, i);
            // A thousands mark would read as a separator here.
            items.add(item instanceof Integer ? item.toString() : of(item));
        }
        return length == 0
                ? "none"
                : String.join(", ", items)
                        + (length > LONGEST_LIST ? " and " + count(length - LONGEST_LIST) + " more" : "");
    }

    /** An enum's constant as JSON and the options write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The first few of some names, between commas. */
    public static String names(List<String> names) {
        String first = names.stream()
                .limit(NAMES_IN_A_MESSAGE)
                .map(name -> name.matches("[^\\p{Cc},]{1,60}") ? name : quoted(name))
                .collect(Collectors.joining(", "));
        return names.size() > NAMES_IN_A_MESSAGE
                ? first + " and " + (names.size() - NAMES_IN_A_MESSAGE) + " more"
                : first;
    }

    public static String columns(List<? extends ColumnView> columns) {
        return names(columns.stream().map(ColumnView::name).toList());
    }

    /** In quotes for a message: short, and without control characters. */
    public static String quoted(String text) {
        return "\"" + (text.length() > 60 ? text.substring(0, 57) + "..." : text).replaceAll("\\p{Cc}", " ") + "\"";
    }
}
