package org.ordstat.cli.shell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.TypeConversionException;

/** The value of an option that takes numbers between commas. */
public final class NumberList {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

    private final List<String> words;
    private final double[] values;

    public NumberList(String text) {
        words = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        values = Vectors.ofEach(words, NumberList::parseNumber);
    }

    /** Numbers from a table, as they were read and, if the words are not empty, as they were written. */
    public NumberList(List<String> words, double[] values) {
        this.words = List.copyOf(words);
        this.values = values.clone();
    }

    /** A decimal, a fraction such as 3/97, inf or -inf. */
    public static double parseNumber(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(word).matches()) {
            return Double.parseDouble(word);
        }
        if (word.matches("[+-]?inf(inity)?")) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (word.matches("[+-]?\\d+/0*[1-9]\\d*")) {
            int slash = word.indexOf('/');
            return new BigDecimal(word.substring(0, slash))
                    .divide(new BigDecimal(word.substring(slash + 1)), MathContext.DECIMAL128)
                    .doubleValue();
        }
        throw new TypeConversionException("\"" + text + "\" is not a number");
    }

    public int size() {
        return values.length;
    }

    public double[] values() {
        return values.clone();
    }

    public int[] wholeNumbers(String option) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != (int) values[i]) {
                throw Sentence.refusal(
                        "{} has {}, but takes whole numbers up to 2,147,483,647.", Remedy.of(option), words().get(i));
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    /** The numbers as they were typed, or else as decimals that read back to them. */
    public List<String> words() {
        return words.isEmpty()
                ? Arrays.stream(values).mapToObj(Double::toString).toList()
                : words;
    }
}
