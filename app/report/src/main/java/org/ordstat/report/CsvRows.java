package org.ordstat.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Some rows of a table. They are fetched in order on one thread, and any thread may then turn them into CSV. */
final class CsvRows {
    /** What a spreadsheet would run. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    /** A lone sign, or a signed number in any of its forms. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)[+-](\\p{Sc}?(\\d[\\d.,'\\h]*|[.,]\\d+)([ed][+-]?\\d+)?\\h?[%\\p{Sc}]?|inf(inity)?|nan)?");

    private final int width;
    private final int copiedWidth;
    private final @Nullable String[] copied;
    private final @Nullable Object[] cells;

    CsvRows(ResultTable table, int from, int to) {
        width = table.columns.size();
        copiedWidth = table.copiedColumns;
        copied = new String[to - from];
        cells = new Object[copied.length * width];
        for (int row = from; row < to; row++) {
            copied[row - from] = table.copiedRow.apply(row);
            for (int column = copied[row - from] == null ? 0 : copiedWidth; column < width; column++) {
                cells[(row - from) * width + column] = table.columns.get(column).apply(row);
            }
        }
    }

    String text() {
        StringBuilder out = new StringBuilder(16 * cells.length);
        for (int row = 0; row < copied.length; row++) {
            appendRow(out, row);
        }
        return out.toString();
    }

    private void appendRow(StringBuilder out, int row) {
        String start = copied[row];
        if (start != null) {
            appendCopied(out, start);
        }
        for (int column = start == null ? 0 : copiedWidth; column < width; column++) {
            appendCell(column == 0 ? out : out.append(','), cells[row * width + column], column == 0);
        }
        out.append('\n');
    }

    private static void appendCopied(StringBuilder out, String cells) {
        int appended = 0;
        for (int from = 0, to; from < cells.length(); from = to + 1) {
            to = cells.indexOf(',', from);
            to = to < 0 ? cells.length() : to;
            if (needsALook(cells, from, to)) {
                appendCell(out.append(cells, appended, from), cells.substring(from, to), from == 0);
                appended = to;
            }
        }
        out.append(appended == 0 ? cells : cells.substring(appended));
    }

    /** False for most cells, which begin harmlessly or are a plain negative number. */
    private static boolean needsALook(String text, int from, int to) {
        char first = from < to ? text.charAt(from) : '0';
        if (first != '-') {
            return first <= ' ' || first == '#' || first == '+' || first == '=' || first == '@';
        }
        for (int i = from + 1; i < to; i++) {
            char character = text.charAt(i);
            if ((character < '0' || character > '9') && (character != '.' || i == from + 1)) {
                return true;
            }
        }
        return false;
    }

    static void appendCell(StringBuilder out, @Nullable Object value, boolean isFirst) {
        if (value instanceof Double number) {
            out.append(Double.isFinite(number) ? NumberOutput.toString(number, true) : Wording.number(number));
        } else if (value instanceof Boolean truth) {
            out.append(truth.booleanValue());
        } else if (value instanceof String text) {
            boolean formula = needsALook(text, 0, text.length())
                    && FORMULA.matcher(text).lookingAt()
                    && !HARMLESS.matcher(text).matches();
            appendText(out, formula ? "'" + text : text, isFirst);
        } else {
            appendText(out, value == null ? "NA" : value.toString(), isFirst);
        }
    }

    /** A line that began with # would be taken for a comment. */
    private static void appendText(StringBuilder out, String text, boolean isFirst) {
        boolean quoted = isFirst && text.startsWith("#");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            quoted |= character == ',' || character == '"' || character == '\n' || character == '\r';
        }
        out.append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
}
