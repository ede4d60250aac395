package org.ordstat.tables.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out text in blocks of whole lines, each ending in a line feed. As a reader it gives whatever is left. */
public final class LineBlocks extends Reader {
    private static final int BLOCK = 1 << 16;

    /** Text with no line feed in so many characters is left to the reader. */
    private static final int LONGEST_LINE = 1 << 22;

    private final Reader text;
    private char[] left = new char[0];
    private int position;

    /** It comes after the text before it, so that the first fault in the file is the one that is reported. */
    private @Nullable Exception failure;

    /** The characters up to {@code length}. */
    @SuppressWarnings("ArrayRecordComponent") // A view that is never compared.
    record Block(char[] text, int length) {}

    LineBlocks(Reader text) {
        this.text = text;
    }

    /** Null if no whole line is left. */
    @Nullable
    Block next() {
        while (failure == null && left.length < LONGEST_LINE) {
            char[] buffer = Arrays.copyOf(left, left.length + Math.max(BLOCK, left.length));
            int filled = fill(buffer, left.length);
            int end = filled;
            while (end > 0 && buffer[end - 1] != '\n') {
                end--;
            }
            left = Arrays.copyOfRange(buffer, end, filled);
            if (end > 0) {
                return new Block(buffer, end);
            }
            if (filled < buffer.length) {
                break;
            }
        }
        return null;
    }

    private int fill(char[] buffer, int from) {
        int filled = from;
        try {
            for (int read = 0; read >= 0 && filled < buffer.length; filled += Math.max(0, read)) {
                read = text.read(buffer, filled, buffer.length - filled);
            }
        } catch (IOException | RuntimeException thrown) {
            failure = thrown;
        }
        return filled;
    }

    /** Takes back the latest blocks, the first of them from {@code from} on. */
    void unread(List<Block> blocks, int from) {
        StringBuilder all = new StringBuilder();
        blocks.forEach(block -> all.append(block.text, 0, block.length));
        left = all.append(left).substring(from).toCharArray();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (position < left.length) {
            int count = Math.min(length, left.length - position);
            System.arraycopy(left, position, target, offset, count);
            position += count;
            return count;
        }
        if (failure instanceof IOException checked) {
            throw checked;
        }
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        return text.read(target, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
