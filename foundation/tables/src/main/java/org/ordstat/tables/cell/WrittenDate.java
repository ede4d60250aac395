package org.ordstat.tables.cell;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as people write it, under both orders of day and month. A reading that gives no date is null. */
public record WrittenDate(
        @Nullable Period dayFirst, @Nullable Period monthFirst) {
    private static final int LONGEST = 50;

    /** Two-digit years from this on are of the 1900s, as in POSIX. */
    private static final int CENTURY_PIVOT = 69;

    private static final List<Pattern> MONTHS = List.of(
                    "jan(uary?|vier)?",
                    "feb(ruary?)?|févr(ier)?",
                    "mar(ch|s)?|märz?|mrz",
                    "apr(il)?|avr(il)?",
                    "may|mai",
                    "jun[ei]?|juin",
                    "jul[yi]?|juil(let)?",
                    "aug(ust)?|août",
                    "sept?(ember|embre)?",
                    "o[ck]t(ober|obre)?",
                    "nov(ember|embre)?",
                    "d[eé][cz](ember|embre)?")
            .stream()
            .map(Pattern::compile)
            .toList();
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern TIME = Pattern.compile(
            ",?[t ] ?(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?|(?=[- ]?[ap]m))(?:[- ]?([ap]m))?"
                    + " ?(?:z|utc|gmt)?(?:([+-])(\\d\\d?)(?::?(\\d\\d))?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})(?:[-/.年] ?)(\\d\\d?)[-/.月] ?(\\d\\d?)[.日]?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/m年](\\d\\d?)月?");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?)[-/](\\d{4})");
    private static final Pattern YEAR_QUARTER = Pattern.compile("(\\d{4})[-/ :.]?q([1-4])");
    private static final Pattern QUARTER_YEAR = Pattern.compile("q([1-4])[-/ ]?(\\d{4})");
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?(\\p{L}+)[.,]?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("(\\p{L}+)\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?,?[-/ ](\\d{4}|\\d\\d)");
    private static final Pattern NAME_YEAR = Pattern.compile("(\\p{L}+)\\.?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_NAME = Pattern.compile("(\\d{4})[-/ ](\\p{L}+)(?:[-/ ](\\d\\d?))?");

    /** Null if the text is no date. Bare digits are numbers here; see {@link #ofDigits}. */
    public static @Nullable WrittenDate parse(String written) {
        if (written.length() > LONGEST || written.length() < 5) {
            return null;
        }
        String text = WEEKDAY.matcher(
                        written.toLowerCase(Locale.ROOT).replace('\u202F', ' ').replace('\u00A0', ' '))
                .replaceFirst("");
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String day = timed ? text.substring(0, time.start()) : text;
        WrittenDate date = timed && day.matches("\\d{8}") ? of(ofDigits(day)) : ofDate(day);
        if (timed) {
            date = new WrittenDate(at(date.dayFirst, time), at(date.monthFirst, time));
        }
        return date.dayFirst == null && date.monthFirst == null ? null : date;
    }

    public static WrittenDate of(@Nullable Period period) {
        return new WrittenDate(period, period);
    }

    /** A time of day, such as 9:30 or 07-AM, on the given day. Null if the text is none. */
    public static @Nullable Period onDay(Period day, String clock) {
        Matcher time = TIME.matcher(" " + clock.toLowerCase(Locale.ROOT));
        return time.matches() ? at(day, time) : null;
    }

    /** 2020, 202001 or 20200131, and the last perhaps with hours, minutes and seconds. */
    public static @Nullable Period ofDigits(String text) {
        if (!text.matches("[12]\\d{3}(\\d\\d){0,5}")) {
            return null;
        }
        if (text.length() > 8) {
            Period day = ofDigits(text.substring(0, 8));
            String clock = text.length() == 10
                    ? text.substring(8) + ":00"
                    : text.substring(8).replaceAll("..(?=.)", "$0:");
            return day == null || text.compareTo("1900") < 0 || text.compareTo("2100") > 0 ? null : onDay(day, clock);
        }
        int year = Integer.parseInt(text.substring(0, 4));
        if (text.length() == 4) {
            return months(year, 1, 12, text);
        }
        int month = Integer.parseInt(text.substring(4, 6));
        return text.length() == 6 ? month(year, month) : day(year, month, Integer.parseInt(text.substring(6)));
    }

    @Nullable
    public Period in(DateOrder order) {
        return order == DateOrder.DMY ? dayFirst : monthFirst;
    }

    private static WrittenDate ofDate(String text) {
        Matcher parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            return of(unambiguous(text));
        }
        Period dayFirst = day(year(parts, 4), number(parts, 3), number(parts, 1));
        Period monthFirst = day(year(parts, 4), number(parts, 1), number(parts, 3));
        // Those who write points put the day first.
        return new WrittenDate(dayFirst, parts.group(2).equals(".") && dayFirst != null ? dayFirst : monthFirst);
    }

    private static @Nullable Period unambiguous(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return day(year(parts, 1), number(parts, 2), number(parts, 3));
        } else if (parts.usePattern(YEAR_MONTH).matches()) {
            return month(year(parts, 1), number(parts, 2));
        } else if (parts.usePattern(MONTH_YEAR).matches()) {
            return month(year(parts, 2), number(parts, 1));
        } else if (parts.usePattern(YEAR_QUARTER).matches()) {
            return quarter(year(parts, 1), number(parts, 2));
        } else if (parts.usePattern(QUARTER_YEAR).matches()) {
            return quarter(year(parts, 2), number(parts, 1));
        } else if (parts.usePattern(DAY_NAME).matches()) {
            return day(year(parts, 3), monthNamed(parts.group(2)), number(parts, 1));
        } else if (parts.usePattern(NAME_DAY).matches()) {
            return day(year(parts, 3), monthNamed(parts.group(1)), number(parts, 2));
        } else if (parts.usePattern(NAME_YEAR).matches()) {
            return month(year(parts, 2), monthNamed(parts.group(1)));
        } else if (parts.usePattern(YEAR_NAME).matches()) {
            int month = monthNamed(parts.group(2));
            return parts.group(3) == null ? month(year(parts, 1), month) : day(year(parts, 1), month, number(parts, 3));
        }
        return null;
    }

    /** A row belongs to the day that it names, so the offset is only kept beside the time as written. */
    private static @Nullable Period at(@Nullable Period day, Matcher time) {
        int hour = time.group(5) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(5).equals("pm") ? 12 : 0);
        int minute = number(time, 2);
        int second = number(time, 3);
        if (day == null || minute > 59 || second > 59 || 3600 * hour + 60 * minute + second > 24 * 3600) {
            return null;
        }
        int nanos = time.group(4) == null ? 0 : Integer.parseInt((time.group(4) + "00000000").substring(0, 9));
        int offset = ("-".equals(time.group(6)) ? -60 : 60) * (60 * number(time, 7) + number(time, 8));
        return Period.at(
                day.start()
                        .plusHours(hour)
                        .plusMinutes(minute)
                        .plusSeconds(second)
                        .plusNanos(nanos),
                Duration.ofSeconds(time.group(3) == null ? 60 : 1),
                offset);
    }

    private static @Nullable Period day(int year, int month, int day) {
        try {
            LocalDate date = LocalDate.of(year, month, day);
            return new Period(date.atStartOfDay(), date.plusDays(1).atStartOfDay(), date.toString());
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static @Nullable Period month(int year, int month) {
        return month < 1 || month > 12 ? null : months(year, month, 1, year + (month < 10 ? "-0" : "-") + month);
    }

    private static Period quarter(int year, int quarter) {
        return months(year, 3 * quarter - 2, 3, year + "-Q" + quarter);
    }

    private static Period months(int year, int first, int count, String label) {
        LocalDateTime start = LocalDate.of(year, first, 1).atStartOfDay();
        return new Period(start, start.plusMonths(count), label);
    }

    /** 0 for a word that is no month. */
    public static int monthNamed(String word) {
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).matcher(word).matches()) {
                return month + 1;
            }
        }
        return 0;
    }

    private static int year(Matcher parts, int group) {
        int year = number(parts, group);
        return parts.group(group).length() > 2 ? year : year + (year >= CENTURY_PIVOT ? 1900 : 2000);
    }

    /** 0 for a part that is left out. */
    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
