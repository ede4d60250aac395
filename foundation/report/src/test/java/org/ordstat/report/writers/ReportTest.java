package org.ordstat.report.writers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

class ReportTest {
    @Test
    void jsonHasEveryBitNoInfinityAndAlwaysWarnings() throws IOException {
        Report report = Report.titled("")
                .field("x", new double[] {0.1 + 0.2, Double.NEGATIVE_INFINITY})
                .line("only for people", 1, "");

        assertThat(written(Format.JSON, report))
                .isEqualTo("{\"x\":[0.30000000000000004,null],\"assumes\":[],\"caveats\":[],\"warnings\":[]}\n");
    }

    @Test
    void aSpreadsheetRunsNoCellAndNegativeNumbersStayNumbers() throws IOException {
        List<Object> cells = List.of("=1+1", "@a", " +b", "-2+3", "-1.5e-3", -2.5);

        String csv = written(
                Format.CSV,
                Report.titled("").table(ResultTable.ofRows(cells.size()).column("=name", cells::get)));

        assertThat(csv.lines()).containsExactly("'=name", "'=1+1", "'@a", "' +b", "'-2+3", "-1.5e-3", "-2.5");
    }

    @Test
    void usersTextStaysTextInThePage() throws IOException {
        String text = "</script><blink>";
        Report report = Report.titled(text)
                .line(text, text, text)
                .finding(text)
                .caveat(Caveat.doubt(CaveatKind.OTHER, text))
                .table(ResultTable.ofRows(1).column(text, row -> text))
                .chart(() -> Chart.titled(text, text, text).caption(text).line(text, new double[1], new double[1]));
        StringWriter page = new StringWriter();

        HtmlPage.write(report, text, page);

        assertThat(page.toString()).doesNotContain("<blink").contains("&lt;blink&gt;", "\\u003cblink>");
    }

    @Test
    void thinningKeepsALonePointAndASpike() {
        double[] x = new SplittableRandom(1).doubles(1_000_000).toArray();
        double[] y = new SplittableRandom(2).doubles(1_000_000).toArray();
        y[654_321] = 1.5;

        assertThat(Thinning.distinct(x, y))
                .hasSizeBetween(2_000, Thinning.MOST_POINTS)
                .contains(654_321);
        assertThat(Thinning.extremes(y))
                .hasSizeBetween(2_000, Thinning.MOST_POINTS)
                .contains(654_321);
    }

    @Test
    void aChanceThatUnderflowsIsWrittenFromItsLogarithm() {
        assertThat(Wording.chance(0, -400 + Math.log10(2.5))).isEqualTo("2.5e-400");
        assertThat(Wording.chance(0, -400.00001)).isEqualTo("1e-400");
    }

    private static String written(Format format, Report report) throws IOException {
        StringWriter out = new StringWriter();
        format.write(report, out);
        return out.toString();
    }
}
