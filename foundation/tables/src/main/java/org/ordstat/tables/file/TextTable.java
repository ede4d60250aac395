package org.ordstat.tables.file;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Iterator;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Origin;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.column.TableBuilder;
import org.ordstat.tables.layout.Layout;
import org.ordstat.tables.layout.Sections;
import org.ordstat.tables.layout.SeparatorGuess;
import org.ordstat.tables.text.Row;
import org.ordstat.tables.text.Separator;
import org.ordstat.tables.text.Source;
import org.ordstat.tables.text.Splitter;
import org.ordstat.tables.text.WrittenCells;

/** Reads one table from text. */
public final class TextTable {
    /** The head grows past this only to hold a few lines. */
    private static final int HEAD_CHARACTERS = 1 << 18;

    private static final int FEW_LINES = 8;
    private static final int PIECE = 256;

    private TextTable() {}

    static Table read(Reader whole, Source source, String name, ReadOptions reader) throws IOException {
        String sheet = reader.sheet();
        if (sheet != null && !sheet.matches("[1-9]\\d{0,5}")) {
            throw new InvalidInputException(name + " is a text file, and has no sheet " + Wording.quoted(sheet)
                            + ". If it holds several tables, give the number of one.")
                    .withRemedies(Remedy.of("sheet"));
        }
        PushbackReader text = new PushbackReader(SeriesMatrix.withoutNotes(whole), PIECE);
        StringBuilder start = new StringBuilder();
        int lines = 0;
        while (lines < Layout.HEAD_ROWS
                && (start.length() < HEAD_CHARACTERS || lines < FEW_LINES)
                && takeLine(text, start)) {
            lines++;
        }
        String head = start.toString();
        Separator separator = reader.separator() != null
                ? reader.separator()
                : SeparatorGuess.of(head, name, reader.decimal(), reader.nameKeys());
        Sections rows = new Sections(allRows(head, text, separator), sheet == null ? 1 : Integer.parseInt(sheet));
        if (sheet != null && !rows.hasNext()) {
            throw new InvalidInputException(
                            name + " has no table " + sheet + ". It holds " + rows.count() + ". Pick one of those.")
                    .withRemedies(Remedy.of("sheet"));
        }
        Origin origin = new Origin(name, reader, new WrittenCells(source, name, separator, head, reader.helper()));
        Table table =
                TableBuilder.build(origin, reader, TableBuilder.head(rows, Math.max(lines, 1)), rows, reader.helper());
        return sheet == null ? table.withCaveat(rows.caveat(name)) : table;
    }

    private static Iterator<Row> allRows(String head, Reader rest, Separator separator) throws IOException {
        PushbackReader all = new PushbackReader(rest, head.length() + 1);
        all.unread(head.toCharArray());
        return Splitter.rows(all, separator, head);
    }

    /** False if the text ends before the line does. */
    private static boolean takeLine(PushbackReader text, StringBuilder target) throws IOException {
        char[] piece = new char[PIECE];
        for (int length = text.read(piece); length > 0; length = text.read(piece)) {
            int end = 0;
            while (end < length && piece[end] != '\n' && piece[end] != '\r') {
                end++;
            }
            if (end == length) {
                target.append(piece, 0, length);
                continue;
            }
            target.append(piece, 0, end + 1);
            text.unread(piece, end + 1, length - end - 1);
            int next = piece[end] == '\r' ? text.read() : -1;
            if (next == '\n') {
                target.append('\n');
            } else if (next >= 0) {
                text.unread(next);
            }
            return true;
        }
        return false;
    }
}
