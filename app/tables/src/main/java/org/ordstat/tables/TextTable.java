package org.ordstat.tables;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import org.ordstat.spi.InvalidInputException;

/** Reads one table from text. */
final class TextTable {
    /** The head grows past this only to hold a few lines. */
    private static final int HEAD_CHARACTERS = 1 << 18;

    private static final int FEW_LINES = 8;

    private TextTable() {}

    static Table read(Reader text, Source source, String name, TableReader reader) throws IOException {
        String sheet = reader.sheet();
        if (sheet != null && !sheet.matches("[1-9]\\d{0,5}")) {
            throw new InvalidInputException(name + " is a text file, and has no sheet " + Cells.quoted(sheet)
                    + ". If it holds several tables, --sheet takes the number of one.");
        }
        StringBuilder start = new StringBuilder();
        int lines = 0;
        int wholeLines = 0;
        char[] one = new char[1];
        while (lines < Layout.HEAD_ROWS && (start.length() < HEAD_CHARACTERS || lines < FEW_LINES)) {
            if (text.read(one) < 0) {
                wholeLines = start.length();
                break;
            }
            boolean afterReturn = start.length() > 0 && start.charAt(start.length() - 1) == '\r';
            start.append(one[0]);
            if (one[0] == '\r' || (one[0] == '\n' && !afterReturn)) {
                lines++;
                wholeLines = start.length();
            }
        }
        String head = start.toString();
        Separator separator = reader.separator() != null
                ? reader.separator()
                : SeparatorGuess.of(head.substring(0, wholeLines), name, reader.decimal(), reader.nameKeys());
        PushbackReader all = new PushbackReader(text, head.length() + 1);
        all.unread(head.toCharArray());

        Sections rows = new Sections(Splitter.rows(all, separator, head), sheet == null ? 1 : Integer.parseInt(sheet));
        if (sheet != null && !rows.hasNext()) {
            throw new InvalidInputException(
                    name + " has no table " + sheet + " for --sheet. It holds " + rows.count() + ".");
        }
        Origin origin = new Origin(
                name, reader, new WrittenCells(source, name, again -> Splitter.rows(again, separator, head)));
        Table table =
                TableBuilder.build(origin, reader, TableBuilder.head(rows, Math.max(lines, 1)), rows, reader.helper());
        return sheet == null ? table.withWarning(rows.warning(name)) : table;
    }
}
