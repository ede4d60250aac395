package org.ordstat.tables;

import java.util.Arrays;
import org.ordstat.spi.InvalidInputException;

/** One column of a table. Numbers are kept as doubles, and only the cells that are no numbers as text. */
public final class Column {
    private final Origin origin;
    private final String name;
    private final boolean leftOutOfHeader;
    private final boolean keepsAllText;

    private double[] values = new double[0];
    private int size;
    private final StringBuilder texts = new StringBuilder(0);
    /** Where each row's text ends. Rows past the end of this array have none. */
    private int[] textEnds = new int[0];

    private int rowsWithText;
    private int numbers;
    private int words;
    private int firstWord = -1;
    private boolean labelsOnly;
    private final MarkEvidence point = new MarkEvidence();
    private final MarkEvidence comma = new MarkEvidence();

    Column(Origin origin, String name, boolean leftOutOfHeader, boolean keepsAllText) {
        this.origin = origin;
        this.name = name;
        this.leftOutOfHeader = leftOutOfHeader;
        this.keepsAllText = keepsAllText;
    }

    public String name() {
        return name;
    }

    /** Whether the header has no name for it, so that {@link #name} is only its place. */
    public boolean isLeftOutOfHeader() {
        return leftOutOfHeader;
    }

    /** Whether it is meant to hold numbers. A stray word does not change that; it makes {@link #numbers} fail. */
    public boolean isNumeric() {
        return !labelsOnly && numbers > 0 && numbers >= words;
    }

    /** Whether some cell is neither a number nor missing. */
    public boolean hasWords() {
        return words > 0;
    }

    /** The values, with NaN where one is missing. The array is the column's own: do not change it. */
    public double[] numbers() {
        if (words > 0) {
            throw refusal(firstWord, Cells.quoted(text(firstWord)) + " is not a number.");
        }
        DecimalMark mark = decimalMark();
        MarkEvidence grouping = evidenceFor(mark.other());
        if (grouping.certain != null) {
            throw refusal(
                    grouping.certain.row(),
                    Cells.quoted(grouping.certain.text()) + " does not fit the decimal "
                            + (mark == DecimalMark.POINT ? "point" : "comma") + " of this column.");
        }
        if (!grouping.doubtfulRows.isEmpty()) {
            grouping.doubtfulRows.stream().forEach(row -> values[row] = WrittenNumber.asThousands(values[row]));
            grouping.doubtfulRows.clear();
        }
        return values;
    }

    /** The cell as text. A number comes in its plain form, unless the reader was asked to keep all text. */
    public String text(int row) {
        int start = row == 0 || row >= rowsWithText ? 0 : textEnds[row - 1];
        if (row < rowsWithText && textEnds[row] > start) {
            return texts.substring(start, textEnds[row]);
        }
        double value = values[row];
        return Double.isNaN(value)
                ? ""
                : value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : Double.toString(value);
    }

    /** The cell for writing out again: a Double for a decimal number, whatever its marks were, and else its text. */
    public Object cell(int row) {
        double value = isNumeric() && words == 0 ? numbers()[row] : Double.NaN;
        if (Double.isNaN(value)) {
            return text(row);
        }
        return value == Math.rint(value) && point.certain == null && comma.certain == null ? text(row) : (Object) value;
    }

    public boolean isMissing(int row) {
        return Double.isNaN(values[row]) && Cells.isMissing(text(row));
    }

    /** An error about one cell, with its file, line and column. */
    public InvalidInputException refusal(int row, String problem) {
        return new InvalidInputException(origin.place(row) + ", column " + Cells.quoted(name) + ": " + problem);
    }

    int size() {
        return size;
    }

    boolean isBlank() {
        return numbers + words == 0;
    }

    /** For row names and dates, which may look like numbers. */
    void markAsLabels() {
        labelsOnly = true;
    }

    boolean shows(DecimalMark mark) {
        return isNumeric() && evidenceFor(mark).certain != null;
    }

    void add(String cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
        WrittenNumber number = WrittenNumber.parse(cell);
        values[size] = number == null ? Double.NaN : number.value();
        if (number != null) {
            numbers++;
            if (number.mark() != null) {
                evidenceFor(number.mark()).add(size, cell, number.ambiguous());
            }
        } else if (!Cells.isMissing(cell) && words++ == 0) {
            firstWord = size;
        }
        // A code such as 007 must keep its zeros, and one of 20 digits its last.
        boolean code = number != null
                && number.mark() == null
                && (cell.length() > 15 || (cell.length() > 1 && cell.charAt(0) == '0'));
        if (keepsAllText || words > numbers || code || (number == null && !cell.isEmpty())) {
            keepText(cell);
        }
        size++;
    }

    void finish() {
        values = Arrays.copyOf(values, size);
    }

    private MarkEvidence evidenceFor(DecimalMark mark) {
        return mark == DecimalMark.POINT ? point : comma;
    }

    private void keepText(String cell) {
        if (size >= textEnds.length) {
            textEnds = Arrays.copyOf(textEnds, size + size / 2 + 4);
        }
        Arrays.fill(textEnds, rowsWithText, size, texts.length());
        textEnds[size] = texts.append(cell).length();
        rowsWithText = size + 1;
    }

    /** What the user said; else what this column shows first; else what all the others show; else the point. */
    private DecimalMark decimalMark() {
        if (origin.statedMark != null) {
            return origin.statedMark;
        }
        if (point.certain != null || comma.certain != null) {
            return comma.certain == null || (point.certain != null && point.certain.row() < comma.certain.row())
                    ? DecimalMark.POINT
                    : DecimalMark.COMMA;
        }
        if (origin.commonMark != null) {
            return origin.commonMark;
        }
        MarkEvidence.Witness doubtful = comma.doubtful;
        if (doubtful != null) {
            throw refusal(
                    doubtful.row(),
                    "the comma in " + Cells.quoted(doubtful.text())
                            + " may mark decimals or thousands. Say which with --decimal comma or --decimal point.");
        }
        return DecimalMark.POINT;
    }
}
