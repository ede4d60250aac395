package org.ordstat.report.writers;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.ordstat.spi.description.Remark;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** One self-contained page: the finding, the figures, the table, the caveats and the command. */
public final class HtmlPage {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COLUMNS = 60;

    /** The browser itself holds the page to working offline. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    private final Writer out;

    private HtmlPage(Writer out) {
        this.out = out;
    }

    public static void write(Report report, String command, Writer out) throws IOException {
        new HtmlPage(out).page(report, command);
    }

    private void page(Report report, String command) throws IOException {
        List<Figure> figures = FigureLayout.of(report);
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
        element("title", report.title());
        out.write("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n<main>\n");
        element("h1", report.title());
        out.write("<p class=\"finding\">" + escaped(report.finding()) + "</p>\n");
        summary(report);
        for (Figure figure : figures) {
            figure(figure);
        }
        ResultTable table = report.mainTable().orElse(null);
        if (table != null && table.rows() > 0) {
            table(table, report.wholeTable());
        }
        element("h2", "Made by");
        element("pre", command);
        out.write("</main>\n");
        if (!figures.isEmpty()) {
            scripts(figures);
        }
        out.write("</body>\n</html>\n");
    }

    private void summary(Report report) throws IOException {
        out.write("<dl>\n");
        for (Report.Line line : report.lines()) {
            element("dt", line.label());
            out.write("<dd>" + escaped(line.value())
                    + (line.remark().isEmpty() ? "" : " <small>" + escaped(line.remark()) + "</small>") + "</dd>\n");
        }
        out.write("</dl>\n");
        if (!report.assumptionLine().isEmpty()) {
            out.write("<p class=\"assumes\">" + escaped(report.assumptionLine()) + "</p>\n");
        }
        for (Remark remark : report.remarks()) {
            out.write("<p class=\"" + remark.severity() + "\"><b>" + remark.label() + ".</b> "
                    + escaped(remark.message()) + "</p>\n");
        }
    }

    private void figure(Figure figure) throws IOException {
        out.write("<figure>\n<header>\n");
        element("h2", figure.title());
        out.write(
                "<button class=\"reset\">Reset zoom</button><button class=\"save\">Save as SVG</button>\n</header>\n");
        out.write("<div class=\"chart\" role=\"img\" aria-label=\"" + escaped(figure.title()) + "\"></div>\n");
        element("figcaption", (figure.caption() + " Drag across the figure to zoom.").strip());
        out.write("</figure>\n");
    }

    private void table(ResultTable table, String whole) throws IOException {
        int rows = Math.min(table.rows(), MOST_ROWS);
        int columns = Math.min(table.names().size(), MOST_COLUMNS);
        element("h2", "Table");
        out.write("<div class=\"table\"><table>\n<thead><tr>\n");
        for (String name : table.names().subList(0, columns)) {
            element("th", name);
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < rows; row++) {
            out.write("<tr>");
            for (int column = 0; column < columns; column++) {
                out.write("<td>" + escaped(table.shown(row, column)) + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>\n");
        if (rows < table.rows() || columns < table.names().size()) {
            element(
                    "small",
                    "The first " + Wording.count(rows) + " of " + Wording.count(table.rows(), "row")
                            + (columns < table.names().size()
                                    ? " and " + columns + " of "
                                            + Wording.count(table.names().size(), "column")
                                    : "")
                            + ". " + whole + " gives all.");
        }
    }

    private void scripts(List<Figure> figures) throws IOException {
        StringWriter data = new StringWriter();
        try (JsonGenerator json = JsonFormat.generator(data)) {
            JsonFormat.value(json, figures.stream().map(Figure::fields).toList());
        }
        // With no "<" in it, no text can end the script element.
        out.write("<script type=\"application/json\" id=\"charts\">"
                + data.toString().replace("<", "\\u003c") + "</script>\n");
        out.write("<script>\n" + resource("echarts.min.js") + "\n</script>\n<script>\n" + resource("figures.js")
                + "</script>\n");
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(HtmlPage.class.getResourceAsStream("/org/ordstat/report/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
