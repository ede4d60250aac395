package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.InvalidInputException;

/** Lines that end in a lone carriage return are never read in bulk, so the same text with those is the slow twin. */
class LongTextTest {
    private static final List<String> ODD_CELLS = List.of(
            "",
            "NA",
            "007",
            "-0",
            "-0.0",
            "1.234",
            "0.123",
            "1.",
            ".5",
            "-",
            "+3",
            "1e5",
            "1E-400",
            "1e",
            "2e+",
            "1.2.3",
            "12345678901234567890",
            "9007199254740993",
            "0.9007199254740993",
            "-999",
            "inf",
            "Infinity",
            "12%",
            " 4 ",
            "\"5\"",
            "\"x,y\"",
            "\"\"",
            "Müller",
            "\u00a0z",
            "=1+1",
            "2020-01-31",
            "\"1,5\"",
            "#N/A");
    private static final List<String> ODD_LINES = List.of(
            "",
            ";;",
            "# a note",
            "#7;1;2",
            "Total;1;2",
            "Source: a survey;;",
            "Copyright 2020 by us;;",
            "a;1",
            "a;1;2;3",
            "a;1;2;",
            "\"two¶lines\";1;2",
            "\"open;1;2",
            "a\"b;1;2",
            "\"a\"\"b\";1;2",
            "```",
            "¶x;y;z¶u;1;2",
            ";1;2");

    @Test
    void bulkReadingGivesWhatReadingByRowsGives() {
        SplittableRandom random = new SplittableRandom(22);
        ReadOptions reader = new ReadOptions(
                null,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                ReadOptions.Purpose.NUMBERS,
                ForkJoinPool.commonPool());
        for (int trial = 0; trial < 300; trial++) {
            int rows = random.nextInt(225, trial % 10 == 0 ? 12_000 : 400);
            StringBuilder lines = new StringBuilder("id;a;b¶");
            for (int row = 0; row < rows; row++) {
                lines.append(
                        row > 190 && random.nextInt(rows) == 0
                                ? ODD_LINES.get(random.nextInt(ODD_LINES.size()))
                                : cell(random, row, trial % 2 == 0 ? "gene" + row : "" + row) + ";"
                                        + cell(random, row, number(random)) + ";" + number(random));
                lines.append(row < rows - 1 || random.nextBoolean() ? "¶" : "");
            }
            String text = lines.toString().replace(";", List.of(";", ",", "\t").get(trial % 3));

            List<String> bulk = described(reader, text.replace("¶", random.nextBoolean() ? "\n" : "\r\n"), true);

            assertThat(bulk).as("trial %d", trial).isEqualTo(described(reader, text.replace('¶', '\r'), false));
        }
    }

    private static String cell(SplittableRandom random, int row, String usual) {
        return row > 200 && random.nextInt(30) == 0 ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size())) : usual;
    }

    private static String number(SplittableRandom random) {
        String digits = Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(-6, 6)));
        return digits.contains("E") ? digits : digits.substring(0, random.nextInt(2, digits.length() + 1));
    }

    private static List<String> described(ReadOptions reader, String text, boolean quickly) {
        List<String> facts = new ArrayList<>();
        try {
            Table table = TableReaderTest.read(reader, text.getBytes(UTF_8));
            facts.addAll(table.warnings());
            IntFunction<String> plain = quickly ? table.plainRows() : row -> null;
            for (int row = 0; row < table.rowCount(); row++) {
                int at = row;
                String cells = plain.apply(row);
                facts.add(table.origin.place(row)
                        + (cells != null
                                ? cells
                                : table.columns().stream()
                                        .map(column -> column.cell(at))
                                        .collect(Collectors.joining(","))));
            }
            for (Column column : table.columns().subList(0, 3)) {
                facts.add(column.name()
                        + column.isNumeric()
                        + column.least()
                        + Arrays.toString(column.presentValues().toArray())
                        + IntStream.range(0, table.rowCount())
                                .mapToObj(column::text)
                                .toList());
            }
            table.columns().get(1).numbers();
        } catch (InvalidInputException refusal) {
            facts.add(refusal.getMessage());
        }
        return facts.stream().map(fact -> fact.replaceAll("\r\n?", "\n")).toList();
    }
}
