package org.ordstat.tables.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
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
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = LOW_BITS << 7;

    private final InputStream in;
    private final String name;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes =
            ByteBuffer.allocate(BUFFER).order(ByteOrder.nativeOrder()).flip();
    private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private long line = 1;
    private int lineLength;

    public TextDecoder(BufferedInputStream in, String name) throws IOException {
        this.in = in;
        this.name = name;
        in.mark(4);
        decoder = charsetOf(in.readNBytes(4)).newDecoder();
        in.reset();
    }

    private static Charset charsetOf(byte[] start) {
        if (start.length < 4) {
            return start.length == 2 && start[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
        }
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
            return start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (start[0] == 0 || (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF)) {
            return start[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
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
        if (!countsAsPlain()) {
            check();
        }
        if (lineLength > Limits.LINE_CHARACTERS) {
            throw Limits.exceeded(name + ", line " + line + ",", Limits.LINE_CHARACTERS, "characters");
        }
        text.flip();
    }

    /** As {@link #check}, but eight bytes at a time. It does nothing unless they are ASCII with no zero and no mark. */
    private boolean countsAsPlain() {
        int length = bytes.position();
        if (length % Long.BYTES != 0 || !decoder.charset().equals(StandardCharsets.UTF_8)) {
            return false;
        }
        long plain = HIGH_BITS;
        int others = 0;
        for (int i = 0; i < length; i += Long.BYTES) {
            long word = bytes.getLong(i);
            plain &= ~word & differing(word, '\0') & differing(word, DOS_END_OF_FILE);
            others += Long.bitCount(differing(word, '\n'));
        }
        if (plain != HIGH_BITS) {
            return false;
        }
        line += length - others;
        int lineStart = length;
        while (lineStart > 0 && bytes.get(lineStart - 1) != '\n' && bytes.get(lineStart - 1) != '\r') {
            lineStart--;
        }
        lineLength = lineStart == 0 ? lineLength + length : length - lineStart;
        return true;
    }

    /** The high bit of each of eight ASCII bytes that is not this character. */
    private static long differing(long word, char character) {
        return ((word ^ character * LOW_BITS) + ~HIGH_BITS) & HIGH_BITS;
    }

    /** Counts and measures the lines, and drops the marks that are no text. */
    private void check() {
        char[] characters = text.array();
        int length = text.position();
        int lineStart = -lineLength;
        boolean marked = false;
        for (int i = 0; i < length; i++) {
            char character = characters[i];
            if (character > DOS_END_OF_FILE && character != BYTE_ORDER_MARK) {
                continue;
            }
            if (character == 0) {
                throw new InvalidInputException(
                        name + ", line " + line + ": there is a zero byte, so this is not a text table.");
            }
            line += character == '\n' ? 1 : 0;
            lineStart = (character == '\n' || character == '\r') ? i + 1 : lineStart;
            marked |= isMark(character);
        }
        lineLength = length - lineStart;
        text.position(marked ? dropMarks(characters, length) : length);
    }

    private static int dropMarks(char[] characters, int length) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            if (!isMark(characters[i])) {
                characters[kept++] = characters[i];
            }
        }
        return kept;
    }

    private static boolean isMark(char character) {
        return character == BYTE_ORDER_MARK || character == DOS_END_OF_FILE;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
