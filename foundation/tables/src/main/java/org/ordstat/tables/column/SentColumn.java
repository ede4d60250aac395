package org.ordstat.tables.column;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.ordstat.spi.InvalidInputException;

/** A column that a program hands over. It has a type, so no number is read from text. */
public final class SentColumn {
    /** Beyond the year 9999. */
    private static final double MOST_SECONDS = 2.5e11;

    private final String name;
    private final Type type;
    private final double[] numbers;
    private final List<String> texts;

    /** All but text are held as doubles, with NaN where one is missing. */
    public enum Type {
        DOUBLE,
        INTEGER,
        /** 0 or 1. */
        LOGICAL,
        /** Seconds since 1970, on the clock of the place. */
        DATE,
        /** Empty where it is missing. */
        TEXT;

        public static Type named(String name) {
            return valueOf(name.toUpperCase(Locale.ROOT));
        }
    }

    private SentColumn(String name, Type type, double[] numbers, List<String> texts) {
        this.name = name;
        this.type = type;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** The name may be empty. The array is not copied. */
    public static SentColumn of(String name, Type type, double[] numbers) {
        return new SentColumn(name, type, numbers, List.of());
    }

    public static SentColumn ofTexts(String name, List<String> texts) {
        return new SentColumn(
                name,
                Type.TEXT,
                new double[0],
                texts.stream()
                        .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC))
                        .toList());
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isNumeric() {
        return type == Type.DOUBLE || type == Type.INTEGER;
    }

    public int size() {
        return type == Type.TEXT ? texts.size() : numbers.length;
    }

    /** Shared: do not change it. */
    public double[] numbers() {
        return numbers;
    }

    /** Empty for a missing value. A number reads back to the same bits. */
    public String text(int row) {
        if (type == Type.TEXT) {
            return texts.get(row);
        }
        double value = numbers[row];
        if (Double.isNaN(value)) {
            return "";
        }
        if (type == Type.DATE) {
            LocalDateTime time = time(row);
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        if (type == Type.LOGICAL) {
            return value == 0 ? "FALSE" : "TRUE";
        }
        boolean whole = value == Math.rint(value)
                && Math.abs(value) < 0x1p63
                && !Double.valueOf(-0.0).equals(value);
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    /** A cell that is not missing, in its own type. */
    Object value(int row) {
        return switch (type) {
            case DOUBLE -> numbers[row];
            case INTEGER ->
                Math.abs(numbers[row]) <= Integer.MAX_VALUE ? (Object) (int) numbers[row] : (Object) numbers[row];
            case LOGICAL -> numbers[row] != 0;
            case DATE -> time(row);
            case TEXT -> texts.get(row);
        };
    }

    /** To the microsecond, which is what a double holds of today's dates. */
    private LocalDateTime time(int row) {
        if (Math.abs(numbers[row]) > MOST_SECONDS) {
            throw new InvalidInputException("A date lies " + numbers[row] + " seconds from 1970, which is too far.");
        }
        double seconds = Math.floor(numbers[row]);
        return LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC)
                .plusNanos(1000 * Math.round(1e6 * (numbers[row] - seconds)));
    }
}
