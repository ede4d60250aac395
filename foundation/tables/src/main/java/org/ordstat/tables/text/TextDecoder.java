package org.ordstat.tables.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.ordstat.spi.InvalidInputException;

/**
 * Bytes as text, in one pass. UTF-16 and UTF-32 are known by their first bytes. Anything else is UTF-8, where a byte
 * that is not valid is read as Windows-1252: so both work, and so does a file that mixes them.
 */
public final class TextDecoder extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1A;

    private final InputStream in;
    private final String name;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private long line = 1;
    private int lineLength;

    public TextDecoder(BufferedInputStream in, String name) throws IOException {
        this.name = name;
        int start = Packing.signature(in);
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(in)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE)
                .get();
        decoder = Charset.forName(marked.hasBOM() ? marked.getBOMCharsetName() : unmarkedCharset(start))
                .newDecoder();
        this.in = marked;
    }

    /** The first character of a table is ASCII, so the zeros among the first four bytes tell its width and order. */
    private static String unmarkedCharset(int start) {
        if (start >>> 24 == 0) {
            return start >>> 16 == 0 ? "UTF-32BE" : "UTF-16BE";
        }
        return (start & 0xFFFFFF) == 0 ? "UTF-32LE" : (start & 0xFF0000) == 0 ? "UTF-16LE" : "UTF-8";
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!text.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, text.remaining());
        text.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int read = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(0, read)).flip();
        text.clear();
        for (CoderResult result = decoder.decode(bytes, text, ended);
                result.isError();
                result = decoder.decode(bytes, text, ended)) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new InvalidInputException(
                        name + " is not a text table: it begins like " + decoder.charset() + " but is not.");
            }
            text.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        check();
        if (lineLength > Limits.LINE_CHARACTERS) {
            throw Limits.exceeded(name + ", line " + line + ",", Limits.LINE_CHARACTERS, "characters");
        }
        text.flip();
    }

    /** Counts and measures the lines, and drops the marks that are no text. */
    private void check() {
        char[] characters = text.array();
        int kept = 0;
        int lineStart = -lineLength;
        for (int i = 0, length = text.position(); i < length; i++) {
            char character = characters[i];
            if (character == 0) {
                throw new InvalidInputException(
                        name + ", line " + line + ": there is a zero byte, so this is not a text table.");
            }
            if (character != BYTE_ORDER_MARK && character != DOS_END_OF_FILE) {
                characters[kept++] = character;
            }
            if (character == '\n' || character == '\r') {
                line += character == '\n' ? 1 : 0;
                lineStart = kept;
            }
        }
        lineLength = kept - lineStart;
        text.position(kept);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
