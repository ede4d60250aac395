package org.ordstat.tables.text;

import org.ordstat.tables.cell.Cells;

/**
 * Finds the cells of a plain line without making strings of them. A line is plain if it has the expected number of cells, ends in
 * a line feed, and has quotes only right around a cell. {@link Splitter} gives the same cells, and takes all other lines.
 */
public final class PlainLine {
    private PlainLine() {}

    static boolean mayUse(Separator separator) {
        return separator != Separator.SPACE && separator != Separator.BAR;
    }

    /**
     * Writes the start and the end of each cell to {@code bounds}, from {@code at} on. The text must hold a line feed.
     *
     * @return where the next line starts, or −1 if this one is not plain
     */
    static int split(char[] text, int from, char separator, int width, int[] bounds, int at) {
        int next = from;
        for (int cell = 0; cell < width; cell++) {
            boolean quoted = text[next] == '"';
            int start = quoted ? next + 1 : next;
            int end = endOfCell(text, start, quoted ? '"' : separator);
            if (quoted && text[end] != '"') {
                return -1;
            }
            next = quoted ? end + 1 : end;
            boolean last = cell == width - 1;
            next += last && text[next] == '\r' ? 1 : 0;
            if (text[next++] != (last ? '\n' : separator)) {
                return -1;
            }
            while (start < end && Cells.isSpace(text[start])) {
                start++;
            }
            while (start < end && Cells.isSpace(text[end - 1])) {
                end--;
            }
            bounds[at + 2 * cell] = start;
            bounds[at + 2 * cell + 1] = end;
        }
        return next;
    }

    private static int endOfCell(char[] text, int from, char separator) {
        for (int i = from; i < text.length; i++) {
            char character = text[i];
            if (character == separator
                    || (character <= '"' && (character == '"' || character == '\n' || character == '\r'))) {
                return i;
            }
        }
        return text.length;
    }
}
