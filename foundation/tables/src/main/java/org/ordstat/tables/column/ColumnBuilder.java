package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.cell.WrittenNumber;

/** Parses a column's cells from the top, and weighs what they say of the decimal mark. */
final class ColumnBuilder {
    private final Origin origin;
    private final Column.Heading heading;

    private double[] values = new double[0];
    private int size;
    private final KeptTexts texts = new KeptTexts();
    private int numbers;
    private int words;
    private int firstWord = -1;
    private boolean labelsOnly;
    private double least = Double.POSITIVE_INFINITY;

    /** The rows that hold a code for a missing value. */
    private final BitSet coded = new BitSet(0);

    /** Whether some number is a code, such as 007, that a double would not keep. */
    private boolean hasCodes;

    private final MarkEvidence point = new MarkEvidence();
    private final MarkEvidence comma = new MarkEvidence();

    /** The one decimal mark that the table's columns show. */
    private @Nullable DecimalMark sharedMark;

    private @Nullable SentColumn sent;

    ColumnBuilder(Origin origin, int place, String name, boolean leftOutOfHeader) {
        this.origin = origin;
        heading = new Column.Heading(name, place, leftOutOfHeader);
    }

    String name() {
        return heading.name();
    }

    boolean isNumeric() {
        return !labelsOnly && numbers > 0 && numbers >= words;
    }

    boolean isBlank() {
        return numbers + words == 0;
    }

    double least() {
        return least;
    }

    /** For row names, which may look like numbers. */
    void markAsLabels() {
        labelsOnly = true;
    }

    void shareMark(@Nullable DecimalMark mark) {
        sharedMark = mark;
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
        } else if (!origin.meansMissing(cell) && words++ == 0) {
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

    private void makeRoom() {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
    }

    /** Takes all cells at once. Numbers are not copied. */
    void fill(SentColumn cells) {
        sent = cells;
        sharedMark = DecimalMark.POINT;
        if (!cells.isNumeric()) {
            IntStream.range(0, cells.size()).forEach(row -> add(cells.text(row), false));

            return;
        }
        values = cells.numbers();
        size = values.length;
        origin.codes.declaredNumbers().forEach(this::makeMissing);
        for (double value : values) {
            numbers += Double.isNaN(value) ? 0 : 1;
        }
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
        return sharedMark;
    }

    Column build() {
        double[] written = values.length == size ? values : Arrays.copyOf(values, size);
        values = written;
        BitSet grouped = evidenceFor(Objects.requireNonNullElse(shownMark(), DecimalMark.POINT)
                        .other())
                .doubtfulRows;
        double[] resolved = grouped.isEmpty() ? written : written.clone();
        grouped.stream()
                .filter(row -> !Double.isNaN(written[row]))
                .forEach(row -> resolved[row] = WrittenNumber.asThousands(written[row]));
        return new Column(
                origin,
                heading,
                new ParsedCells(
                        resolved, written, texts, coded, numbers, words, firstWord, hasCodes, markFault(), sent),
                labelsOnly);
    }

    /** Why the numbers cannot be read under one decimal mark, if so. */
    private @Nullable Supplier<InvalidInputException> markFault() {
        DecimalMark mark = shownMark();
        MarkEvidence.Witness witness = mark == null ? comma.doubtful : evidenceFor(mark.other()).certain;
        if (witness == null) {
            return null;
        }
        return mark == null
                ? () -> origin.refusal(
                                witness.row(),
                                name(),
                                "the comma in " + Wording.quoted(witness.text())
                                        + " may mark decimals or thousands. Say which is the decimal mark.")
                        .withRemedies(Remedy.of("decimal", "comma"), Remedy.of("decimal", "point"))
                : () -> origin.refusal(
                        witness.row(),
                        name(),
                        Wording.quoted(witness.text()) + " does not fit the decimal "
                                + (mark == DecimalMark.POINT ? "point" : "comma") + " of this column.");
    }
}
