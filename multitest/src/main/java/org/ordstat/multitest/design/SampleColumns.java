package org.ordstat.multitest.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Wording;

/** Finds each sample's column in a matrix, also under the name that R has made of it. */
public final class SampleColumns {
    private static final int NEAREST = 3;

    private SampleColumns() {}

    /** A table finds a column whatever its case or punctuation, which must not give two samples the same one. */
    public static Optional<String> find(String sample, TableView matrix, List<String> samples) {
        List<String> names = matrix.columnNames();
        if (names.contains(sample)) {
            return Optional.of(sample);
        }
        String madeByR = madeByR(sample);
        if (names.contains(madeByR)
                && samples.stream()
                                .filter(other -> madeByR(other).equals(madeByR))
                                .count()
                        == 1) {
            return Optional.of(madeByR);
        }
        return Stream.of(sample, "X" + sample)
                .filter(name -> matrix.hasColumn(name)
                        && samples.stream()
                                .noneMatch(other -> letters(other).equals(letters(name)) && names.contains(other)))
                .map(name -> matrix.column(name).name())
                .findFirst();
    }

    public static String require(String sample, TableView matrix, List<String> samples) {
        List<String> names = matrix.columnNames();
        return find(sample, matrix, samples)
                .orElseThrow(() -> new InvalidInputException(matrix.name() + " has no column for the sample \"" + sample
                        + "\"."
                        + (matrix.texts(names.get(0)).contains(sample)
                                ? " It has a row of that name, so it is the wrong way round: it must have one feature a row, and one sample a column."
                                : " The nearest names are "
                                        + Wording.names(names.stream()
                                                .sorted(Comparator.comparingLong(name -> -likeness(name, sample)))
                                                .limit(NEAREST)
                                                .toList())
                                        + ".")));
    }

    /** As its make.names does. */
    private static String madeByR(String name) {
        return (name.matches("(?s)(\\p{L}|\\.(?!\\d)).*") ? "" : "X") + name.replaceAll("[^\\p{L}\\d._]", ".");
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }

    /** The number of the sample's pairs of neighbouring characters that the name has. */
    private static long likeness(String name, String sample) {
        String own = letters(sample);
        return IntStream.range(1, own.length())
                .filter(i -> letters(name).contains(own.substring(i - 1, i + 1)))
                .count();
    }
}
