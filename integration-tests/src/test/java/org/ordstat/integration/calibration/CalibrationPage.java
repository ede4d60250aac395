package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds simulated rows against their table in docs/calibration.md. {@code -Dupdate.reference} writes the table anew. */
final class CalibrationPage {
    private static final Path PAGE = Path.of("docs/calibration.md");
    private static final String HEADER =
            "| result | nominal | ideal | small | tied | heavy | dependent | degenerate |\n|" + " --- |".repeat(8)
                    + "\n";

    private CalibrationPage() {}

    static void check(String heading, List<Row> rows) throws IOException {
        String table = rows.stream().map(Row::markdown).collect(Collectors.joining("\n", HEADER, "\n"));
        System.out.println(table);
        String page = Files.readString(PAGE);
        Matcher section =
                Pattern.compile("## " + heading + "\n\n((?:\\|.*\n)*)").matcher(page);
        assertThat(section.find()).as("the heading " + heading).isTrue();
        boolean update = System.getProperty("update.reference") != null;
        if (update) {
            Files.writeString(PAGE, page.substring(0, section.start(1)) + table + page.substring(section.end(1)));
        }
        assertThat(rows.stream().flatMap(row -> row.surprises().stream())).isEmpty();
        assertThat(withoutFigures(update ? table : section.group(1)))
                .as("run mvn verify -Pcalibration -Dupdate.reference")
                .isEqualTo(withoutFigures(table));
    }

    /** The last bit of a logarithm differs between processors, and may change a count. */
    private static String withoutFigures(String table) {
        return table.replaceAll("[\\d.]+( \\(\\d+\\))?", "#");
    }
}
