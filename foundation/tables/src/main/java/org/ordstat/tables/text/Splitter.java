package org.ordstat.tables.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.ordstat.tables.cell.Cells;

/** Cuts text into rows of cells. */
public final class Splitter {
    /** A last line of our own. The parser accepts a quote that is never closed, and then this ends up inside it. */
    private static final String END = "\uFFFF";

    /** A cell of more lines than this is taken for a stray quote too. */
    private static final int MOST_LINES = 50;

    /** Markdown's fence and the rule under its header count as blank lines. */
    private static final String FENCE = "```";

    private static final Pattern RULE = Pattern.compile("(:?-{3,}:?|:-+:?|-+:)?");

    private Splitter() {}

    /** {@code head} is the start of the text. */
    public static Iterator<Row> rows(Reader text, Separator separator, String head) {
        if (separator == Separator.SPACE) {
            AtomicLong line = new AtomicLong();
            return new BufferedReader(text)
                    .lines()
                    .map(content -> new Row(
                            line.incrementAndGet(), content.strip().startsWith(FENCE) ? List.of() : words(content)))
                    .iterator();
        }
        // The parser allows either, not both; the second is the faster.
        boolean padded = separator != Separator.TAB && head.contains(separator.character + " \"");
        return CsvReader.builder()
                .fieldSeparator(separator.character)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraCharsAfterClosingQuote(!padded)
                .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                .build(new RowHandler(separator == Separator.BAR), new Ended(text))
                .iterator();
    }

    /** Splits at blanks outside quotes. A quote within quotes is doubled or, as R writes it, follows a backslash. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) <= ' ') {
                continue;
            }
            boolean quoted = line.charAt(i) == '"';
            word.setLength(0);
            for (i += quoted ? 1 : 0; i < line.length(); i++) {
                if (quoted && (line.startsWith("\"\"", i) || line.startsWith("\\\"", i))) {
                    i++;
                } else if (quoted ? line.charAt(i) == '"' : line.charAt(i) <= ' ') {
                    break;
                }
                word.append(line.charAt(i));
            }
            words.add(Cells.clean(word.toString()));
        }
        return words;
    }

    private static final class Ended extends FilterReader {
        private final Reader end = new StringReader("\n" + END);

        Ended(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            return read >= 0 ? read : end.read(buffer, offset, length);
        }
    }

    private static final class RowHandler extends AbstractBaseCsvCallbackHandler<Row> {
        private List<String> cells = new ArrayList<>();
        private boolean anyQuoted;
        private final boolean mayBeRuled;

        RowHandler(boolean mayBeRuled) {
            this.mayBeRuled = mayBeRuled;
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>(cells.size());
            anyQuoted = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            String cell = new String(buffer, offset, length);
            if (cell.indexOf('\n') >= 0 && (cell.endsWith(END) || cell.lines().count() > MOST_LINES)) {
                throw new OpenQuote(getStartingLineNumber());
            }
            anyQuoted |= quoted;
            cells.add(cell.equals(END) ? "" : Cells.clean(cell));
        }

        @Override
        protected Row buildRecord() {
            boolean blank = !anyQuoted
                    && (cells.size() == 1
                            ? cells.get(0).isEmpty() || cells.get(0).startsWith(FENCE)
                            : mayBeRuled && cells.stream().allMatch(RULE.asMatchPredicate()));
            return new Row(getStartingLineNumber(), blank ? List.of() : cells);
        }
    }

    /** A quote swallowed the rows after it. */
    public static final class OpenQuote extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OpenQuote(long line) {
            super("line " + line + ": a quote is opened and not closed");
        }
    }
}
