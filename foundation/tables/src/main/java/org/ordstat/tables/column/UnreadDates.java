package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.WrittenNumber;

/** Notices times in a form that {@link Timeline} does not know, by which a series therefore cannot be put in order. */
public final class UnreadDates {
    private static final int SAMPLED_ROWS = 20;
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    /** On its own, or at the head of 20200131. */
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[89]|2[01])\\d\\d(?=(\\d\\d){0,5}(?!\\d))");

    /** Such as 31-ene-20, 20_01_31 or 09:30. */
    private static final Pattern WITHOUT_CENTURY =
            Pattern.compile("(?<![\\d\\p{L}])\\d\\d?(\\W{0,2}\\p{L}{3,12}\\W{0,2}|\\D\\d\\d?\\D|:)\\d\\d(?!\\d)");

    private UnreadDates() {}

    /** For a table without dates. There is no warning if the times, as far as they show it, run forwards. */
    public static Optional<Caveat> caveat(Table table, List<Column> chosen) {
        List<Column> times = table.columns().stream()
                .filter(column -> column.size() > 1 && !chosen.contains(column) && looksLikeTimes(column))
                .toList();
        if (times.isEmpty() || times.stream().anyMatch(UnreadDates::runsForwards)) {
            return Optional.empty();
        }
        Column column = times.get(0);
        return Optional.of(Caveat.doubt(
                CaveatKind.UNREAD_DATES,
                "Column " + Wording.quoted(column.name()) + " seems to hold dates or times, but "
                        + Wording.quoted(column.text(0))
                        + " is in no known form. So the rows are taken in the order given, as if the oldest came first."
                        + " If it does not, write the dates as 2020-01-31 or 2020-01-31 09:30."));
    }

    private static boolean looksLikeTimes(Column column) {
        if (column.isNumeric()) {
            return TimeNumbers.tellsTime(column, Optional.empty());
        }
        boolean named = TimeNumbers.isNamedAsTime(column);
        int sampled = Math.min(SAMPLED_ROWS, column.size());
        long likely = IntStream.range(0, sampled)
                .mapToObj(column::text)
                .filter(text -> named
                        ? DIGITS.matcher(text).find()
                        : YEAR.matcher(text).find()
                                || WITHOUT_CENTURY.matcher(text).find())
                .count();
        return 2 * likely > sampled;
    }

    private static boolean runsForwards(Column column) {
        return IntStream.range(1, column.size()).allMatch(row -> compare(column, row) >= 0)
                && IntStream.range(1, column.size()).anyMatch(row -> compare(column, row) > 0);
    }

    /** Positive if this row is later than the one above it. */
    private static int compare(Column column, int row) {
        return Arrays.compare(position(column, row), position(column, row - 1));
    }

    /** The numbers of a cell from the greatest unit down, as far as that is plain: 2020-W05 gives two, 5 ene 2020 one. */
    private static double[] position(Column column, int row) {
        String text = column.text(row);
        WrittenNumber number = WrittenNumber.parse(text);
        if (number != null) {
            return new double[] {number.value()};
        }
        double[] numbers = DIGITS.matcher(text)
                .results()
                .mapToDouble(digits -> Double.parseDouble(digits.group()))
                .toArray();
        Matcher year = YEAR.matcher(text);
        if (year.find()) {
            boolean leads = text.substring(0, year.start()).chars().noneMatch(Character::isDigit);
            return leads ? numbers : new double[] {Integer.parseInt(year.group())};
        }
        return text.matches("\\D*\\d+(:\\d\\d)*") ? numbers : new double[0];
    }
}
