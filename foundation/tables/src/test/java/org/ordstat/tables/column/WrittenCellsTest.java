package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.tables.file.TableFiles;

class WrittenCellsTest {
    private static final List<String> CELLS = List.of(
            "250.10",
            "008.50",
            "3310009E13",
            "NA",
            "-Inf",
            "1e-400",
            "+",
            "-",
            "0,010",
            "1,234",
            "12%",
            "(3)",
            "-0.0",
            "12345678901234567890",
            "0.10000000000000000001",
            "-999",
            "",
            "a \"b\"",
            "two\nlines",
            "Müller",
            "2020-01-31");

    @TempDir
    Path folder;

    @Test
    void everyCellOfARandomTableComesBackAsItWasWritten() throws IOException {
        SplittableRandom random = new SplittableRandom(17);
        for (int trial = 0; trial < 300; trial++) {
            String separator = List.of(",", ";", "\t").get(trial % 3);
            String[][] rows = new String[random.nextInt(3, trial % 20 == 0 ? 500 : 12)][];
            StringBuilder text = new StringBuilder(String.join(separator, "id", "a", "b", "p") + "\n");
            for (int row = 0; row < rows.length; row++) {
                rows[row] = new String[] {
                    "g" + row,
                    CELLS.get(random.nextInt(CELLS.size())),
                    CELLS.get(random.nextInt(CELLS.size())),
                    "0." + random.nextInt(100) + "0"
                };
                text.append(Arrays.stream(rows[row])
                                .map(cell ->
                                        cell.matches("(?s).*[,\"\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                                .collect(Collectors.joining(separator)))
                        .append(random.nextInt(10) == 0 ? "\n\n" : "\n");
            }
            byte[] plain = text.toString().getBytes(UTF_8);
            byte[] bytes = random.nextBoolean() ? plain : TableReaderTest.gzip(plain);
            Table table = random.nextBoolean()
                    ? TableFiles.read(Files.write(folder.resolve("t.csv"), bytes), ReadOptions.DEFAULT)
                    : TableReaderTest.read(ReadOptions.DEFAULT, bytes);

            assertThat(cells(table)).as("%s", text).isDeepEqualTo(rows);
            assertThat(table.column("p").cell(0)).isEqualTo(rows[0][3]);
        }
    }

    @Test
    void aLongStreamIsCopiedToo() {
        List<String> lines =
                IntStream.range(0, 500_000).mapToObj(i -> "00" + i + ".500").toList();
        Column column = TableReaderTest.read("p¶" + String.join("¶", lines)).column("p");

        assertThat(IntStream.range(0, lines.size()).mapToObj(column::cell).toList())
                .isEqualTo(lines);
    }

    @Test
    void aFileThatChangedIsNotCopied() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "p\n0.10\n0.20\n");
        Column column = TableFiles.read(file, ReadOptions.DEFAULT).column("p");
        Files.setLastModifiedTime(Files.writeString(file, "p\n0.30\n0.40\n"), FileTime.fromMillis(0));

        assertThatThrownBy(() -> column.cell(0)).hasMessageContaining("changed");
    }

    private static String[][] cells(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        table.columns().stream().map(column -> column.cell(row)).toArray(String[]::new))
                .toArray(String[][]::new);
    }
}
