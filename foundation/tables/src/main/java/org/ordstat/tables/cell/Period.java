package org.ordstat.tables.cell;

import java.time.LocalDateTime;

/** The time that a date covers, its end left out, and its ISO form. */
public record Period(LocalDateTime start, LocalDateTime end, String label) {
    public boolean isSameTime(Period other) {
        return start.equals(other.start) && end.equals(other.end);
    }
}
