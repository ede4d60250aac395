package org.ordstat.tables.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The {@link PlainLine}s of a text, from top to bottom, with commas between their cells. */
public final class WrittenLines {
    private final LineBlocks blocks;
    private final char separator;
    private final int[] bounds;
    private char[] text = new char[0];
    private int length;
    private int position;

    /** The line that starts at the position. */
    private long line = 1;

    WrittenLines(Reader text, Separator separator, int width) {
        blocks = new LineBlocks(text);
        this.separator = separator.character;
        bounds = new int[2 * width];
    }

    /** The cells at these places. Null if the line is past or not plain, or if one of them holds a comma. */
    @Nullable
    String cells(long wanted, int[] places) {
        while (line < wanted && hasText()) {
            char character = text[position++];
            line += character == '\n' || (character == '\r' && text[position] != '\n') ? 1 : 0;
        }
        int from = line == wanted && hasText() ? position : -1;
        int next = from < 0 ? -1 : PlainLine.split(text, from, separator, bounds.length / 2, bounds, 0);
        if (next < 0) {
            return null;
        }
        position = next;
        line++;
        int joined = places.length - 1;
        for (int place : places) {
            joined += bounds[2 * place + 1] - bounds[2 * place];
        }
        boolean asItStands =
                separator == ',' && joined == next - from - (next - from > 1 && text[next - 2] == '\r' ? 2 : 1);
        return asItStands ? new String(text, from, joined) : joined(places, joined);
    }

    private @Nullable String joined(int[] places, int size) {
        char[] joined = new char[size + 1];
        int filled = 0;
        for (int place : places) {
            for (int i = bounds[2 * place]; i < bounds[2 * place + 1]; i++) {
                if (text[i] == ',') {
                    return null;
                }
                joined[filled++] = text[i];
            }
            joined[filled++] = ',';
        }
        return new String(joined, 0, size);
    }

    private boolean hasText() {
        LineBlocks.Block block = position < length ? null : blocks.next();
        if (block != null) {
            text = block.text();
            length = block.length();
            position = 0;
        }
        return position < length;
    }

    void close() throws IOException {
        blocks.close();
    }
}
