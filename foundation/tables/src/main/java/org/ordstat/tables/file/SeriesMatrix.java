package org.ordstat.tables.file;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** The text of one of GEO's series matrices. Its lines of notes begin with "!", and are left blank so that the others keep their numbers. */
final class SeriesMatrix extends FilterReader {
    private static final String START = "!series_";

    private boolean atLineStart = true;
    private boolean inNote;

    private SeriesMatrix(Reader text) {
        super(text);
    }

    /** Any other text is left as it is. */
    static Reader withoutNotes(Reader whole) throws IOException {
        BufferedReader text = new BufferedReader(whole);
        text.mark(START.length());
        char[] start = new char[START.length()];
        boolean fromGeo = text.read(start) == start.length && START.equalsIgnoreCase(new String(start));
        text.reset();
        return fromGeo ? new SeriesMatrix(text) : text;
    }

    @Override
    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
            int read = in.read(buffer, offset, length);
            if (read < 0) {
                return read;
            }
            for (int i = offset; i < offset + read; i++) {
                boolean endsLine = buffer[i] == '\n' || buffer[i] == '\r';
                inNote = !endsLine && (inNote || (atLineStart && buffer[i] == '!'));
                atLineStart = endsLine;
                if (!inNote) {
                    buffer[offset + kept++] = buffer[i];
                }
            }
        }
        return kept;
    }
}
