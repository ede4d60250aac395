package org.ordstat.maldi.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;

/** The places and names in a table that labels pixels, as {@link PixelJoin} takes them. */
public final class LabelCells {
    /** Bruker's name of a spot: its region, x and y. */
    private static final Pattern SPOT = Pattern.compile("(?i)(?:.*_)?R\\d+X(\\d{1,9})Y(\\d{1,9})");

    private static final Pattern PATIENT = Pattern.compile(
            "(?i)(patient|subject|donor|participant|individual|animal|mouse|case)[ ._-]?(id|no|nr|number|name|code)?");

    private LabelCells() {}

    /** A doubt if a column such as {@code patient} has several values, and some more than once. It is for labels without groups. */
    public static Optional<Caveat> repeatedGroups(TableView table) {
        return patientColumn(table).flatMap(column -> {
            List<String> names =
                    table.texts(column).stream().filter(name -> !name.isEmpty()).toList();
            Set<String> seen = new HashSet<>();
            return Set.copyOf(names).size() < 2
                    ? Optional.empty()
                    : names.stream()
                            .filter(name -> !seen.add(name))
                            .findFirst()
                            .map(name -> Groups.repeated(column, name));
        });
    }

    public static Optional<String> patientColumn(TableView table) {
        return table.columnNames().stream().filter(PATIENT.asMatchPredicate()).findFirst();
    }

    /** The cells of a column for {@link Labels#withCovariate}: numbers with a decimal point, or else names. */
    public static List<String> covariate(TableView table, String column) {
        List<String> texts =
                table.texts(column).stream().map(LabelCells::spelling).toList();
        try {
            return Arrays.stream(table.numbers(column))
                    .mapToObj(value -> Double.isNaN(value) ? "" : Double.toString(value))
                    .toList();
        } catch (InvalidInputException notNumbers) {
            // One slip, such as "6o" among ages, must not turn numbers into a factor.
            if (texts.stream()
                            .filter(text -> text.matches("[+-]?[\\d.,]+"))
                            .distinct()
                            .count()
                    > texts.size() / 2) {
                throw notNumbers;
            }
            return texts;
        }
    }

    private static List<Pixel> spots(TableView table, String column) {
        List<String> names = table.texts(column);
        return Lists.of(names.size(), row -> {
            Matcher spot = SPOT.matcher(names.get(row));
            if (!spot.matches()) {
                throw table.refusal(row, column, "a spot's name must be like R00X012Y034.");
            }
            return new Pixel(Integer.parseInt(spot.group(1)), Integer.parseInt(spot.group(2)));
        });
    }

    /** From the columns x and y or, without those, from a column of spot names such as R00X012Y034. */
    public static List<Pixel> pixels(TableView table) {
        if (!table.hasColumn("x") || !table.hasColumn("y")) {
            for (String column : table.columnNames()) {
                if (table.texts(column).stream().anyMatch(SPOT.asMatchPredicate())) {
                    return spots(table, column);
                }
            }
        }
        List<Integer> x = coordinates(table, "x");
        List<Integer> y = coordinates(table, "y");
        return Lists.of(x.size(), row -> new Pixel(x.get(row), y.get(row)));
    }

    /** From the column z. */
    public static List<Integer> slices(TableView table) {
        return coordinates(table, "z");
    }

    /** A column z of anything but whole numbers is something else. */
    public static boolean hasSlices(TableView table) {
        return table.hasColumn("z") && table.texts("z").stream().allMatch(text -> text.matches("[+-]?\\d+([.,]0*)?"));
    }

    /** One spelling for text that looks the same, such as a composed and a decomposed é. */
    public static String spelling(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    }

    private static List<Integer> coordinates(TableView table, String column) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if ((int) values[row] != values[row]) {
                throw table.refusal(row, column, "a pixel's coordinate must be a whole number.");
            }
        }
        return Arrays.stream(values).mapToObj(value -> (int) value).toList();
    }
}
