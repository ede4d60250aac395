package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenNumber;

/** One column of a table. Immutable. Numbers are kept as doubles, and only the cells that are no numbers as text. */
public final class Column implements ColumnView {
    private static final Pattern BOUND = Pattern.compile("(?:[pP]\\h*)?(?:<=?|≤)\\h*(.+)");
    private static final Pattern SCIENTIFIC =
            Pattern.compile("(?:<=?|≤)?\\h*\\+?(\\d+[.,]?\\d*|[.,]\\d+)[eEdD][-−](\\d{1,15})");

    private static final Pattern IDENTIFIER_NAME =
            Pattern.compile("(?i:(.*[ _.])?id|row|obs|no\\.?|nr\\.?)|.*[a-z]I[Dd]");
    private static final Pattern COUNTER_NAME =
            Pattern.compile(IDENTIFIER_NAME + "|(?i:index|idx|[int]|time|day|week|period)");
    private static final int SHORTEST_UNNAMED_COUNTER = 10;

    private final Origin origin;
    private final Heading heading;
    private final ParsedCells cells;

    /** Row names and dates may look like numbers. */
    private final boolean labelsOnly;

    /** {@code place} is among the cells of a row. */
    record Heading(String name, int place, boolean leftOut) {}

    Column(Origin origin, Heading heading, ParsedCells cells, boolean labelsOnly) {
        this.origin = origin;
        this.heading = heading;
        this.cells = cells;
        this.labelsOnly = labelsOnly;
    }

    Column asLabels() {
        return new Column(origin, heading, cells, true);
    }

    @Override
    public String name() {
        return heading.name();
    }

    @Override
    public boolean isLeftOutOfHeader() {
        return heading.leftOut();
    }

    @Override
    public boolean isNumeric() {
        return !labelsOnly && holdsMostlyNumbers();
    }

    boolean holdsMostlyNumbers() {
        return cells.numbers() > 0 && cells.numbers() >= cells.words();
    }

    boolean wasSentAsDates() {
        return cells.sent() != null && cells.sent().type() == SentColumn.Type.DATE;
    }

    @Override
    public boolean hasWords() {
        return cells.words() > 0;
    }

    @Override
    public double[] numbers() {
        if (cells.words() > 0) {
            throw notANumber(cells.firstWord());
        }
        return resolved();
    }

    @Override
    public double[] numbersOrBounds(BitSet bounded) {
        if (cells.words() == 0) {
            return numbers();
        }
        double[] all = resolved().clone();
        for (int row = cells.firstWord(); row < size(); row++) {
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
        String problem = Wording.quoted(cell) + " is not a number.";
        // A slip such as 1.2.3 is no code.
        return !holdsMostlyNumbers() || cell.chars().anyMatch(Character::isDigit)
                ? refusal(row, problem)
                : refusal(row, problem + " If it stands for a missing value, declare that.")
                        .withRemedies(Remedy.of(
                                "missing", cell.matches("[\\p{L}-]{1,20}") && !cell.startsWith("-") ? cell : ""));
    }

    /** Whether it only numbers the rows: in steps of 1, or under a name such as id with any distinct whole numbers. */
    boolean isCounter() {
        boolean named = COUNTER_NAME.matcher(name()).matches();
        if (!isNumeric()
                || cells.numbers() < size()
                || size() < (named ? 2 : SHORTEST_UNNAMED_COUNTER)
                || cells.values()[0] != Math.rint(cells.values()[0])) {
            return false;
        }
        double step = cells.values()[1] - cells.values()[0];
        return (Math.abs(step) == 1
                        && IntStream.range(1, size())
                                .allMatch(row -> cells.values()[row] - cells.values()[row - 1] == step))
                || (named
                        && Arrays.stream(cells.values()).allMatch(value -> value == Math.rint(value))
                        && IDENTIFIER_NAME.matcher(name()).matches()
                        && Arrays.stream(cells.values()).distinct().count() == size());
    }

    @Override
    public boolean hasBounds() {
        return cells.words() > 0
                && BOUND.matcher(text(cells.firstWord())).matches()
                && Cells.isValue(text(cells.firstWord()));
    }

    @Override
    public double log10OfTiny(int row) {
        if (cells.sent() != null && cells.sent().isNumeric()) {
            return Math.log10(Math.abs(cells.values()[row]));
        }
        Matcher parts = SCIENTIFIC.matcher(cell(row).strip());
        return parts.matches()
                ? Math.log10(Double.parseDouble(parts.group(1).replace(',', '.'))) - Double.parseDouble(parts.group(2))
                : Math.log10(Math.abs(Double.isNaN(cells.values()[row]) ? 0 : cells.values()[row]));
    }

    @Override
    public String text(int row) {
        String kept = cells.texts().of(row);
        if (!kept.isEmpty()) {
            return kept;
        }
        double value = (isNumeric() ? cells.values() : cells.ungrouped())[row];
        return Double.isNaN(value)
                ? ""
                : value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : Double.toString(value);
    }

    /** The cell as it was written, for copying a table. It is quick only row by row, from the top. */
    public String cell(int row) {
        return origin.written == null
                ? text(row)
                : origin.written.cell(origin.line(row), heading.place(), row == size() - 1);
    }

    /** The cell for a program: in the type that it was sent in, or else a number or text. Null if it is missing. */
    public @Nullable Object value(int row) {
        if (isMissing(row)) {
            return null;
        }
        if (cells.sent() != null) {
            return cells.sent().value(row);
        }
        boolean plain = isNumeric() && cells.words() == 0 && !cells.hasCodes() && cells.markFault() == null;
        return plain ? (Object) resolved()[row] : cell(row);
    }

    @Override
    public boolean isMissing(int row) {
        return Double.isNaN(cells.values()[row]) && (cells.coded().get(row) || origin.meansMissing(text(row)));
    }

    @Override
    public InvalidInputException refusal(int row, String problem) {
        return origin.refusal(row, name(), problem);
    }

    int size() {
        return cells.values().length;
    }

    Origin origin() {
        return origin;
    }

    Column labelsIn(int[] rows) {
        ColumnBuilder picked = new ColumnBuilder(origin.ofRows(rows), heading.place(), name(), heading.leftOut());
        IntStream.of(rows).forEach(row -> picked.add(text(row), false));
        return picked.build().asLabels();
    }

    /** For row −1 the value is missing, and a refusal points to its row in {@code otherRows}. */
    Column numbersIn(int[] rows, int[] otherRows, String newName) {
        double[] all = numbers();
        int[] shown = IntStream.range(0, rows.length)
                .map(i -> rows[i] < 0 ? otherRows[i] : rows[i])
                .toArray();
        double[] picked = IntStream.of(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : all[row])
                .toArray();
        return new Column(
                origin.ofRows(shown),
                new Heading(newName, heading.place(), false),
                ParsedCells.ofNumbers(picked),
                false);
    }

    boolean isBlank() {
        return cells.numbers() + cells.words() == 0;
    }

    private double[] resolved() {
        if (cells.markFault() != null) {
            throw cells.markFault().get();
        }
        return cells.values();
    }

    DoubleStream presentValues() {
        return Arrays.stream(cells.values()).filter(value -> !Double.isNaN(value));
    }
}
