package org.ordstat.maldi.cohort;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.spi.TableView;

/** The places and names in a table that labels pixels, as {@link PixelJoin} takes them. */
public final class LabelTables {
    private LabelTables() {}

    /** From the columns x and y. */
    public static List<Pixel> pixels(TableView table) {
        List<Integer> x = coordinates(table, "x");
        List<Integer> y = coordinates(table, "y");
        return IntStream.range(0, x.size())
                .mapToObj(row -> new Pixel(x.get(row), y.get(row)))
                .toList();
    }

    /** From the column z. */
    public static List<Integer> slices(TableView table) {
        return coordinates(table, "z");
    }

    /** A column z of anything but whole numbers is something else. */
    static boolean hasSlices(TableView table) {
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
