package org.ordstat.tables.cell;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;

/**
 * The time that a date covers on the local clock, its end left out, and its ISO form.
 *
 * @param offset of that clock from UTC, in seconds; 0 if none is written
 */
public record Period(LocalDateTime start, LocalDateTime end, String label, int offset) {
    Period(LocalDateTime start, LocalDateTime end, String label) {
        this(start, end, label, 0);
    }

    /** Midnight is labelled as its day. */
    public static Period at(LocalDateTime start, Duration length, int offset) {
        return new Period(
                start,
                start.plus(length),
                start.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? start.toLocalDate().toString()
                        : start.toString(),
                offset);
    }

    /** The start on the clock of UTC, by which rows are ordered. */
    public LocalDateTime instant() {
        return start.minusSeconds(offset);
    }

    public boolean isSameTime(Period other) {
        return start.equals(other.start) && end.equals(other.end);
    }
}
