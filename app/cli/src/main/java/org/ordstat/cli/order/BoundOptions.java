package org.ordstat.cli.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine;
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

    @CommandLine.Mixin
    TableOptions input;

    /** The bounds that were given, by the name of their column. Only {@code asWritten} keeps the words of a table. */
    Map<String, NumberList> read(Invocation invocation, boolean asWritten) {
        if ((file == null) == (lower == null && upper == null)) {
            throw Sentence.refusal(
                    "Give the bounds either in a table with {bounds}, or as lists with {lower} and {upper}.");
        }
        Map<String, NumberList> bounds = new HashMap<>();
        if (lower != null) {
            bounds.put("lower", lower);
        }
        if (upper != null) {
            bounds.put("upper", upper);
        }
        if (file != null) {
            Table table = asWritten
                    ? input.readKeepingText(invocation, file, COLUMNS)
                    : input.read(invocation, file, COLUMNS);
            COLUMNS.forEach(name ->
                    table.find(name).ifPresent(column -> bounds.put(name, cells(column, table.rowCount(), asWritten))));
            if (!bounds.containsKey("lower") && !bounds.containsKey("upper")) {
                throw new InvalidInputException(file + " has neither a column lower nor a column upper. It has "
                        + Wording.columns(table.columns()) + ".");
            }
        }
        return bounds;
    }

    /** A missing bound is refused: leaving its row out would change the rank of all the others. */
    private static NumberList cells(Column column, int rows, boolean asWritten) {
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            if (column.isMissing(row)) {
                throw column.refusal(row, "the bound is missing. Write 0 or 1 for no bound.");
            }
        }
        List<String> words = asWritten || column.hasWords() ? Lists.of(rows, column::text) : List.of();
        if (words.stream().anyMatch(word -> word.indexOf('/') >= 0)) {
            for (int row = 0; row < rows; row++) {
                try {
                    values[row] = NumberList.parseNumber(words.get(row).replace(',', '.'));
                } catch (CommandLine.TypeConversionException word) {
                    throw column.refusal(row, word.getMessage() + ".");
                }
            }
        } else {
            values = column.numbers();
        }
        return new NumberList(words, values);
    }

    /** The rational that a decimal or p/q stands for. */
    static BigFraction rational(String word) {
        int slash = word.indexOf('/');
        if (slash >= 0) {
            return BigFraction.of(new BigInteger(word.substring(0, slash)), new BigInteger(word.substring(slash + 1)));
        }
        try {
            BigDecimal decimal = new BigDecimal(
                            word.replace(',', '.').replace("%", "").strip())
                    .scaleByPowerOfTen(word.endsWith("%") ? -2 : 0);
            if (Math.abs((long) decimal.scale()) <= LARGEST_EXPONENT) {
                return BigFraction.of(decimal.unscaledValue())
                        .multiply(BigFraction.of(10).pow(-decimal.scale()));
            }
        } catch (NumberFormatException unusual) {
            throw new InvalidInputException(
                    "The bound " + word + " is neither a plain decimal nor a fraction.", unusual);
        }
        throw new InvalidInputException(
                "The bound " + word + " is past the limit of " + LARGEST_EXPONENT + " decimal places.");
    }
}
