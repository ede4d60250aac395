package org.ordstat.tables.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RandomDialectsTest {
    private final SplittableRandom random = new SplittableRandom(11);

    @Test
    void aRandomTableInARandomDialectReadsBack() throws IOException {
        for (int trial = 0; trial < 3000; trial++) {
            String separator = pick(",", ";", "\t", " ", ", ");
            boolean comma = random.nextBoolean();
            boolean labelled = random.nextBoolean();
            boolean headed = random.nextInt(4) > 0;
            double[][] columns = new double[random.nextInt(1, 5)][random.nextInt(4, trial % 50 == 0 ? 400 : 12)];
            List<String> lines = new ArrayList<>();
            List<String> names = new ArrayList<>(labelled ? List.of("name") : List.of());
            for (int column = 0; column < columns.length; column++) {
                names.add(quoted(pick("x", "Größe ", "p.") + column, separator));
            }
            if (headed) {
                lines.addAll(List.of(pick("", "Results of run 7\n", "# made up\n", "Run 7, made up\n\n")
                        .split("\n", -1)));
                lines.set(lines.size() - 1, String.join(separator, names));
            }
            for (int row = 0; row < columns[0].length; row++) {
                List<String> cells = new ArrayList<>(
                        labelled
                                ? List.of(quoted(pick("Müller", "a, b", "c; d", "say \"x\"", "e"), separator))
                                : List.of());
                for (double[] column : columns) {
                    BigDecimal value = BigDecimal.valueOf(
                            random.nextInt(-99_999_999, 99_999_999), row == 1 ? 4 : random.nextInt(6));
                    boolean missing = row > 2 && random.nextInt(10) == 0;
                    column[row] = missing ? Double.NaN : value.doubleValue();
                    cells.add(missing ? pick("NA", "NaN", "#N/A", ".") : quoted(written(value, comma), separator));
                }
                lines.add(String.join(separator, cells));
                if (random.nextInt(20) == 0) {
                    lines.add("");
                }
            }
            String text = String.join(pick("\n", "\r\n", "\r"), lines) + pick("", "\n");
            String charset = pick("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252");
            byte[] bytes =
                    ((charset.equals("UTF-8") ? pick("", "\uFEFF") : "") + text).getBytes(Charset.forName(charset));
            byte[] file = random.nextInt(5) == 0 ? TableReaderTest.gzip(bytes) : bytes;

            assertThatCode(() -> assertThat(TableReaderTest.read(ReadOptions.DEFAULT, file).numericColumns().stream()
                                    .map(Column::numbers)
                                    .toArray(double[][]::new))
                            .isEqualTo(columns))
                    .as("%s", String.join("¶", lines))
                    .doesNotThrowAnyException();
        }
    }

    private String written(BigDecimal value, boolean comma) {
        String text = switch (random.nextInt(6)) {
            case 0 -> String.format(Locale.ROOT, "%,." + value.scale() + "f", value);
            case 1 -> value.movePointRight(2) + "%";
            default -> value.toPlainString();
        };
        return comma ? text.replace(',', '_').replace('.', ',').replace('_', '.') : text;
    }

    private String quoted(String cell, String separator) {
        return cell.contains(separator.substring(0, 1)) || cell.contains("\"") || random.nextInt(8) == 0
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
