package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.text.PlainRows;

/** One column of a table. Numbers are kept as doubles, and only the cells that are no numbers as text. */
public final class Column {
    private static final Pattern BOUND = Pattern.compile("(?:[pP]\\h*)?(?:<=?|≤)\\h*(.+)");
    private static final Pattern SCIENTIFIC =
            Pattern.compile("(?:<=?|≤)?\\h*\\+?(\\d+[.,]?\\d*|[.,]\\d+)[eEdD][-−](\\d{1,15})");

    private static final Pattern IDENTIFIER_NAME =
            Pattern.compile("(?i:(.*[ _.])?id|row|obs|no\\.?|nr\\.?)|.*[a-z]I[Dd]");
    private static final Pattern COUNTER_NAME =
            Pattern.compile(IDENTIFIER_NAME + "|(?i:index|idx|[int]|time|day|week|period)");
    private static final int SHORTEST_UNNAMED_COUNTER = 10;

    private final Origin origin;
    private final String name;
    private final boolean leftOutOfHeader;

    /** Among the cells of its row. */
    private final int place;

    private double[] values = new double[0];
    private int size;
    private final KeptTexts texts = new KeptTexts();
    private int numbers;
    private int words;
    private int firstWord = -1;
    private boolean labelsOnly;
    private final MarkEvidence point = new MarkEvidence();
    private final MarkEvidence comma = new MarkEvidence();

    /** The rows that hold a declared code for a missing value. */
    private final BitSet coded = new BitSet(0);

    private double least = Double.POSITIVE_INFINITY;

    /** Whether some number is a code, such as 007, that a double would not keep. */
    private boolean hasCodes;

    /** Null for a column of a file. */
    private @Nullable SentColumn sent;

    Column(Origin origin, int place, String name, boolean leftOutOfHeader) {
        this.origin = origin;
        this.name = name;
        this.leftOutOfHeader = leftOutOfHeader;
        this.place = place;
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
        return !labelsOnly && holdsMostlyNumbers();
    }

    boolean holdsMostlyNumbers() {
        return numbers > 0 && numbers >= words;
    }

    boolean wasSentAsDates() {
        return sent != null && sent.type() == SentColumn.Type.DATE;
    }

    /** Whether some cell is neither a number nor missing. */
    public boolean hasWords() {
        return words > 0;
    }

    /** The values, with NaN where one is missing. The array is the column's own: do not change it. */
    public double[] numbers() {
        if (words > 0) {
            throw notANumber(firstWord);
        }
        return resolved();
    }

    /** As {@link #numbers}, but a cell such as {@code <2e-16} counts as its bound, and its row is set in {@code bounded}. */
    public double[] numbersOrBounds(BitSet bounded) {
        if (words == 0) {
            return numbers();
        }
        double[] all = resolved().clone();
        for (int row = firstWord; row < size; row++) {
            if (Double.isNaN(all[row]) && !isMissing(row)) {
                Matcher bound = BOUND.matcher(text(row));
                WrittenNumber number = bound.matches() ? WrittenNumber.parse(bound.group(1)) : null;
                if (number == null) {
                    throw notANumber(row);
                }
                all[row] = number.value();
                bounded.set(row);
            }
        }
        return all;
    }

    private InvalidInputException notANumber(int row) {
        String cell = text(row);
        String problem = Cells.quoted(cell) + " is not a number.";
        // A slip such as 1.2.3 is no code.
        return !holdsMostlyNumbers() || cell.chars().anyMatch(Character::isDigit)
                ? refusal(row, problem)
                : refusal(row, problem + " If it stands for a missing value, declare that.")
                        .withRemedies(Remedy.of(
                                "missing", cell.matches("[\\p{L}-]{1,20}") && !cell.startsWith("-") ? cell : ""));
    }

    /** Whether it only numbers the rows: in steps of 1, or under a name such as id with any distinct whole numbers. */
    boolean isCounter() {
        boolean named = COUNTER_NAME.matcher(name).matches();
        if (!isNumeric()
                || numbers < size
                || size < (named ? 2 : SHORTEST_UNNAMED_COUNTER)
                || values[0] != Math.rint(values[0])) {
            return false;
        }
        double step = values[1] - values[0];
        return (Math.abs(step) == 1 && IntStream.range(1, size).allMatch(row -> values[row] - values[row - 1] == step))
                || (named
                        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                        && IDENTIFIER_NAME.matcher(name).matches()
                        && Arrays.stream(values).distinct().count() == size);
    }

    /** Whether its first word is an upper bound, such as {@code <0.001}. */
    public boolean hasBounds() {
        return words > 0 && BOUND.matcher(text(firstWord)).matches() && Cells.isValue(text(firstWord));
    }

    /** The common logarithm of a cell that is too small for a double, from its digits; −∞ for 0. Call it from the top down. */
    public double log10OfTiny(int row) {
        if (sent != null && sent.isNumeric()) {
            return Math.log10(Math.abs(values[row]));
        }
        Matcher parts = SCIENTIFIC.matcher(cell(row).strip());
        return parts.matches()
                ? Math.log10(Double.parseDouble(parts.group(1).replace(',', '.'))) - Double.parseDouble(parts.group(2))
                : Math.log10(Math.abs(Double.isNaN(values[row]) ? 0 : values[row]));
    }

    private double[] resolved() {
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
        String kept = texts.of(row);
        if (!kept.isEmpty()) {
            return kept;
        }
        double value = values[row];
        return Double.isNaN(value)
                ? ""
                : value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : Double.toString(value);
    }

    /** The cell as it was written, for copying a table. It is quick only row by row, from the top. */
    public String cell(int row) {
        return origin.written == null ? text(row) : origin.written.cell(origin.line(row), place, row == size - 1);
    }

    /** The cell for a program: in the type that it was sent in, or else a number or text. Null if it is missing. */
    public @Nullable Object value(int row) {
        if (isMissing(row)) {
            return null;
        }
        if (sent != null) {
            return sent.value(row);
        }
        boolean plain = isNumeric() && words == 0 && !hasCodes && readsWithOneMark();
        return plain ? (Object) resolved()[row] : cell(row);
    }

    private boolean readsWithOneMark() {
        DecimalMark mark = shownMark();
        return mark == null ? comma.doubtful == null : evidenceFor(mark.other()).certain == null;
    }

    public boolean isMissing(int row) {
        return Double.isNaN(values[row]) && (coded.get(row) || meansMissing(text(row)));
    }

    /** A program has its own missing values, so its "NA" may be Namibia. */
    private boolean meansMissing(String cell) {
        return origin.isInMemory ? cell.isEmpty() : Cells.isMissing(cell);
    }

    /** An error about one cell, with its file, line and column. */
    public InvalidInputException refusal(int row, String problem) {
        return new InvalidInputException(origin.place(row) + ", column " + Cells.quoted(name) + ": " + problem);
    }

    int size() {
        return size;
    }

    int place() {
        return place;
    }

    Origin origin() {
        return origin;
    }

    double least() {
        return least;
    }

    /** The numbers so far, under the decimal mark that is likeliest so far. */
    DoubleStream presentValues() {
        DecimalMark mark = shownMark();
        BitSet grouped = mark == null ? new BitSet() : evidenceFor(mark.other()).doubtfulRows;
        return IntStream.range(0, size)
                .filter(row -> !Double.isNaN(values[row]))
                .mapToDouble(row -> grouped.get(row) ? WrittenNumber.asThousands(values[row]) : values[row]);
    }

    /** Returns how many cells held the code. */
    int makeMissing(double code) {
        int before = coded.cardinality();
        for (int row = 0; row < size; row++) {
            if (values[row] == code) {
                values[row] = Double.NaN;
                coded.set(row);
            }
        }
        return coded.cardinality() - before;
    }

    Column labelsIn(int[] rows) {
        Column picked = new Column(origin.ofRows(rows), place, name, leftOutOfHeader);
        IntStream.of(rows).forEach(row -> picked.add(text(row), false));
        picked.finish();
        picked.markAsLabels();
        return picked;
    }

    /** For row −1 the value is missing, and a refusal points to its row in {@code otherRows}. */
    Column numbersIn(int[] rows, int[] otherRows, String newName) {
        double[] all = numbers();
        int[] shown = IntStream.range(0, rows.length)
                .map(i -> rows[i] < 0 ? otherRows[i] : rows[i])
                .toArray();
        Column picked = new Column(origin.ofRows(shown), place, newName, false);
        picked.values = IntStream.of(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : all[row])
                .toArray();
        picked.size = rows.length;
        picked.numbers = (int) picked.presentValues().count();
        return picked;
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

    /** {@code stored} says that a workbook holds the cell as a number. */
    void add(String cell, boolean stored) {
        makeRoom();
        WrittenNumber number = WrittenNumber.parse(cell);
        if (origin.codes.isDeclared(cell, number)) {
            number = null;
            coded.set(size);
        } else if (number != null) {
            numbers++;
            least = number.value() < least ? number.value() : least;
            if (number.mark() != null) {
                evidenceFor(number.mark()).add(size, cell, number.ambiguous() && !stored);
            }
        } else if (!meansMissing(cell) && words++ == 0) {
            firstWord = size;
        }
        values[size] = number == null ? Double.NaN : number.value();
        boolean code = number != null && number.mark() == null && WrittenNumber.isCode(cell.charAt(0), cell.length());
        hasCodes |= code;
        boolean onlyCopy = origin.written == null && !stored;
        if (origin.keepsAllText || words > numbers || code || ((number == null || onlyCopy) && !cell.isEmpty())) {
            texts.keep(size, cell);
        }
        size++;
    }

    /** As {@link #add(String, boolean)}, but the usual number or word needs no string. */
    void add(PlainRows rows, int cell) {
        double value = rows.value(cell);
        boolean usual = origin.codes.areNone() && !origin.keepsAllText;
        if (usual && !Double.isNaN(value) && words <= numbers && (point.certain != null || !rows.hasPoint(cell))) {
            makeRoom();
            numbers++;
            least = value < least ? value : least;
            values[size++] = value;
        } else if (usual && words > 0 && Cells.isPlainWord(rows.text[rows.start(cell)], rows.length(cell))) {
            makeRoom();
            words++;
            values[size] = Double.NaN;
            texts.keep(size, rows.cell(cell));
            size++;
        } else {
            add(rows.cell(cell), false);
        }
    }

    private void makeRoom() {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
    }

    /** Takes all cells at once. Numbers are not copied. */
    void fill(SentColumn cells) {
        sent = cells;
        if (!cells.isNumeric()) {
            IntStream.range(0, cells.size()).forEach(row -> add(cells.text(row), false));
            finish();
            return;
        }
        values = cells.numbers();
        size = values.length;
        origin.codes.declaredNumbers().forEach(this::makeMissing);
        for (double value : values) {
            numbers += Double.isNaN(value) ? 0 : 1;
        }
    }

    void finish() {
        values = Arrays.copyOf(values, size);
    }

    private MarkEvidence evidenceFor(DecimalMark mark) {
        return mark == DecimalMark.POINT ? point : comma;
    }

    /** What the user said; else what this column shows first; else what all the others show. */
    private @Nullable DecimalMark shownMark() {
        if (origin.statedMark != null) {
            return origin.statedMark;
        }
        if (point.certain != null || comma.certain != null) {
            return comma.certain == null || (point.certain != null && point.certain.row() < comma.certain.row())
                    ? DecimalMark.POINT
                    : DecimalMark.COMMA;
        }
        return origin.commonMark;
    }

    private DecimalMark decimalMark() {
        DecimalMark shown = shownMark();
        if (shown != null) {
            return shown;
        }
        MarkEvidence.Witness doubtful = comma.doubtful;
        if (doubtful != null) {
            throw refusal(
                            doubtful.row(),
                            "the comma in " + Cells.quoted(doubtful.text())
                                    + " may mark decimals or thousands. Say which is the decimal mark.")
                    .withRemedies(Remedy.of("decimal", "comma"), Remedy.of("decimal", "point"));
        }
        return DecimalMark.POINT;
    }
}
