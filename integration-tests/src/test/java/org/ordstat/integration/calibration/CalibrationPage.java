package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds simulated rows against their table in docs/calibration.md. {@code -Dupdate.reference} writes the table anew. */
final class CalibrationPage {
    private static final Path PAGE = Path.of("docs/calibration.md");

    private static final Pattern FIGURE = Pattern.compile("(\\d+(?:\\.\\d+)?)(?: \\((\\d+)\\))?");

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
        System.out.println(table);
        publish(heading, table, rows.stream().mapToDouble(Row::resolution).toArray());
        assertThat(rows.stream().flatMap(row -> row.failures().stream()).collect(Collectors.joining("\n")))
                .isEmpty();
    }

    /**
     * Holds the page's table against this one. The last bit of a logarithm differs between processors and may change a count, so the figures of a row may
     * differ by its slack, and by their rounding.
     */
    static synchronized void publish(String heading, String table, double[] slacks) throws IOException {
        String page = Files.readString(PAGE);
        Matcher section =
                Pattern.compile("## " + heading + "\n\n((?:\\|.*\n)*)").matcher(page);
        assertThat(section.find()).as("the heading " + heading).isTrue();
        if (System.getProperty("update.reference") != null) {
            Files.writeString(PAGE, page.substring(0, section.start(1)) + table + page.substring(section.end(1)));
            return;
        }
        String advice = "run mvn verify -Pcalibration,controls -Dupdate.reference";
        assertThat(FIGURE.matcher(section.group(1)).replaceAll("#"))
                .as(advice)
                .isEqualTo(FIGURE.matcher(table).replaceAll("#"));
        List<String> published = section.group(1).lines().skip(2).toList();
        List<String> found = table.lines().skip(2).toList();
        for (int row = 0; row < found.size(); row++) {
            double[] shown = figures(published.get(row));
            double[] now = figures(found.get(row));
            for (int k = 0; k < now.length; k++) {
                assertThat(shown[k])
                        .as("%s: %s", found.get(row), advice)
                        .isCloseTo(now[k], within(slacks[row] + (k % 2 == 1 || now[k] >= 10 ? 1 : 0.1)));
            }
        }
    }

    /** Each figure, and then the one in its brackets or 0. */
    private static double[] figures(String row) {
        return FIGURE.matcher(row)
                .results()
                .flatMap(match -> Stream.of(match.group(1), Objects.requireNonNullElse(match.group(2), "0")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void addWithRemedies(Row row, Set<Row> rows) {
        rows.remove(row);
        rows.add(row);
        row.remedies().forEach(remedy -> addWithRemedies(remedy, rows));
    }
}
