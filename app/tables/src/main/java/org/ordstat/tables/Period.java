package org.ordstat.tables;

import java.time.LocalDateTime;

/** The time that a date covers, its end left out, and its ISO form. */
record Period(LocalDateTime start, LocalDateTime end, String label) {
    boolean isSameTime(Period other) {
        return start.equals(other.start) && end.equals(other.end);
    }
}
