package org.ordstat.cli.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.Table;
import picocli.CommandLine.Option;

/** The bounds of {@code order cdf}, from a table or from lists. */
final class BoundOptions {
    private static final List<String> COLUMNS = List.of("lower", "upper", "lower2", "upper2");

    /** A decimal exponent beyond this would make a number of megabytes. */
    private static final int LARGEST_EXPONENT = 10_000;

    @Option(
            names = "--bounds",
            paramLabel = "FILE",
            description =
                    "A table with lower, upper or both; for two groups also lower2 and upper2, the second distribution function at those bounds.")
    @Nullable
    Path file;

    @Option(names = "--lower", paramLabel = "LIST", description = "The lower bounds, between commas. Default: 0.")
    @Nullable
    NumberList lower;

    @Option(names = "--upper", paramLabel = "LIST", description = "The upper bounds, between commas. Default: 1.")
    @Nullable
    NumberList upper;

    /** The bounds that were given, as written, by the name of their column. */
    Map<String, NumberList> read() {
        if ((file == null) == (lower == null && upper == null)) {
            throw new InvalidInputException(
                    "Give the bounds either in a table with --bounds, or as lists with --lower and --upper.");
        }
        Map<String, NumberList> bounds = new HashMap<>();
        if (lower != null) {
            bounds.put("lower", lower);
        }
        if (upper != null) {
            bounds.put("upper", upper);
        }
        if (file != null) {
            Table table = Table.read(file);
            COLUMNS.stream()
                    .filter(table.columnNames()::contains)
                    .forEach(name -> bounds.put(name, new NumberList(String.join(",", table.texts(name)))));
            if (!bounds.containsKey("lower") && !bounds.containsKey("upper")) {
                throw new InvalidInputException(file + " has neither a column lower nor a column upper. It has "
                        + String.join(", ", table.columnNames()) + ".");
            }
        }
        return bounds;
    }

    /** The rational that a decimal or p/q stands for. */
    static BigFraction rational(String word) {
        int slash = word.indexOf('/');
        if (slash >= 0) {
            return BigFraction.of(new BigInteger(word.substring(0, slash)), new BigInteger(word.substring(slash + 1)));
        }
        try {
            BigDecimal decimal = new BigDecimal(word);
            if (Math.abs((long) decimal.scale()) <= LARGEST_EXPONENT) {
                return BigFraction.of(decimal.unscaledValue())
                        .multiply(BigFraction.of(10).pow(-decimal.scale()));
            }
        } catch (NumberFormatException infinite) {
            throw new InvalidInputException("The bound " + word + " must lie between 0 and 1.", infinite);
        }
        throw new InvalidInputException(
                "The bound " + word + " is past the limit of " + LARGEST_EXPONENT + " decimal places.");
    }
}
