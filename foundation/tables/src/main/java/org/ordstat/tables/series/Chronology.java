package org.ordstat.tables.series;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.tables.cell.Period;

/** Puts rows in order of time. */
final class Chronology {
    private static final List<Integer> MONTHS_OF_CLOCK_CHANGES = List.of(2, 3, 4, 9, 10, 11);
    private static final int LAST_HOUR_OF_A_CHANGE = 3;

    private Chronology() {}

    /** The rows from the oldest on. It adds to the caveats what it did. */
    static int[] of(Period[] periods, List<Caveat> caveats) {
        int last = periods.length - 1;
        LocalDateTime[] instants = Arrays.stream(periods).map(Period::instant).toArray(LocalDateTime[]::new);
        int[] forwards = IntStream.rangeClosed(0, last).toArray();
        int[] backwards = IntStream.rangeClosed(0, last).map(row -> last - row).toArray();
        boolean mostlyFalls =
                falls(instants, forwards).count() > falls(instants, backwards).count();
        int[] ordered = mostlyFalls ? backwards : forwards;
        List<LocalDateTime> changes =
                falls(instants, ordered).mapToObj(i -> instants[ordered[i]]).toList();
        boolean onlyClocks = falls(instants, ordered)
                        .allMatch(i -> isClockChange(periods[ordered[i]], periods[ordered[i + 1]]))
                && changes.stream().map(LocalDateTime::toLocalDate).distinct().count() == changes.size();
        if (!onlyClocks) {
            caveats.add(Caveat.note(
                    CaveatKind.DATES_SORTED, "The dates were out of order, and the rows have been sorted by date."));
            return checked(
                    IntStream.of(forwards)
                            .boxed()
                            .sorted(Comparator.comparing(row -> instants[row]))
                            .mapToInt(row -> row)
                            .toArray(),
                    periods,
                    caveats);
        }
        if (mostlyFalls) {
            caveats.add(Caveat.note(
                    CaveatKind.DATES_SORTED, "The dates were in descending order, and the rows have been reversed."));
        }
        if (!changes.isEmpty()) {
            caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED,
                    "The times step back by under an hour in the night of "
                            + changes.get(0).toLocalDate()
                            + ", as when the clocks go back. The rows keep their order."));
        }
        return checked(ordered, periods, caveats);
    }

    /** The places in this order after which the time falls. */
    private static IntStream falls(LocalDateTime[] instants, int[] order) {
        return IntStream.range(0, order.length - 1).filter(i -> instants[order[i]].isAfter(instants[order[i + 1]]));
    }

    /** For times without an offset, in which an hour of the night comes twice. */
    private static boolean isClockChange(Period before, Period after) {
        return before.offset() == 0
                && before.start().getDayOfWeek() == DayOfWeek.SUNDAY
                && before.start().getHour() <= LAST_HOUR_OF_A_CHANGE
                && MONTHS_OF_CLOCK_CHANGES.contains(before.start().getMonthValue())
                && after.start().isAfter(before.start().minusHours(1))
                && after.start().getHour() == before.start().getHour();
    }

    private static int[] checked(int[] ordered, Period[] periods, List<Caveat> caveats) {
        IntStream.range(0, ordered.length - 1)
                .filter(i -> periods[ordered[i]].instant().equals(periods[ordered[i + 1]].instant()))
                .findFirst()
                .ifPresent(i -> caveats.add(Caveat.doubt(
                        CaveatKind.REPEATED_DATES,
                        "Some dates occur more than once, the first being " + periods[ordered[i]].label()
                                + ". Each row counts as a period.")));
        return ordered;
    }
}
