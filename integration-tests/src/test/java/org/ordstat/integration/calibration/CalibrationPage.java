package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds simulated rows against their table in docs/calibration.md. {@code -Dupdate.reference} writes the table anew. */
final class CalibrationPage {
    private static final Path PAGE = Path.of("docs/calibration.md");

    private CalibrationPage() {}

    static void check(String heading, List<Row> rows) throws IOException {
        check(heading, Kind.SIMULATED, rows);
    }

    /** The row of a remedy follows the last row that needs it. */
    static void check(String heading, List<Kind> columns, List<Row> listed) throws IOException {
        Set<Row> rows = new LinkedHashSet<>();
        listed.forEach(row -> addWithRemedies(row, rows));
        String header = columns.stream()
                        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" | ", "| result | nominal | ", " | excused by |\n|"))
                + " --- |".repeat(columns.size() + 3) + "\n";
        String table = rows.stream().map(row -> row.markdown(columns)).collect(Collectors.joining("\n", header, "\n"));
        checkTable(heading, table);
        assertThat(rows.stream().flatMap(row -> row.failures().stream()).collect(Collectors.joining("\n")))
                .isEmpty();
    }

    static void checkTable(String heading, String table) throws IOException {
        System.out.println(table);
        String page = Files.readString(PAGE);
        Matcher section =
                Pattern.compile("## " + heading + "\n\n((?:\\|.*\n)*)").matcher(page);
        assertThat(section.find()).as("the heading " + heading).isTrue();
        boolean update = System.getProperty("update.reference") != null;
        if (update) {
            Files.writeString(PAGE, page.substring(0, section.start(1)) + table + page.substring(section.end(1)));
        }
        assertThat(withoutFigures(update ? table : section.group(1)))
                .as("run mvn verify -Pcalibration -Dupdate.reference")
                .isEqualTo(withoutFigures(table));
    }

    private static void addWithRemedies(Row row, Set<Row> rows) {
        rows.remove(row);
        rows.add(row);
        row.remedies().forEach(remedy -> addWithRemedies(remedy, rows));
    }

    /** The last bit of a logarithm differs between processors, and may change a count. */
    private static String withoutFigures(String table) {
        return table.replaceAll("[\\d.]+( \\(\\d+\\))?", "#");
    }
}
