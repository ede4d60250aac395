package org.ordstat.tables.cell;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: with either decimal mark, thousands marks, a percent or currency sign, or an
 * accountant's brackets.
 *
 * @param mark the decimal mark under which it has this value; null if it shows none
 * @param ambiguous whether it is like 1,234, which under the other mark is a thousand times as much
 */
public record WrittenNumber(double value, @Nullable DecimalMark mark, boolean ambiguous) {
    private static final int LONGEST = 2000;
    private static final Pattern PARTS =
            Pattern.compile("([+-]?)\\p{Sc}? ?([+-]?)([\\d.,][\\d.,' ]*?)(?:[ed]([+-]?\\d{1,6}))? ?(%|\\p{Sc})?(-?)");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");

    /** Groups of three, or of two before the last as in India. */
    private static Pattern digits(String decimal, String thousands) {
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}(?:[' " + thousands + "]\\d{3})+|[1-9]\\d?(?:" + thousands
                + "\\d{2})+" + thousands + "\\d{3})(?:" + decimal + "(\\d*))?");
    }

    public static @Nullable WrittenNumber parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        WrittenNumber plain = plain(text);
        if (plain != null) {
            return plain;
        }
        char first = text.charAt(0);
        boolean word = Character.isLetter(first) && first != 'i' && first != 'I';
        return word || surrounds(text, '.', ',') || surrounds(text, ',', '.') ? null : decorated(text);
    }

    /** No number has one mark on both sides of the other. A line of several numbers has, and needs no further look. */
    private static boolean surrounds(String text, char outer, char inner) {
        int first = text.indexOf(outer);
        int between = first < 0 ? -1 : text.indexOf(inner, first);
        return between >= 0 && text.indexOf(outer, between) >= 0;
    }

    /** The usual form, without a regular expression: a sign, digits, a point and an exponent. */
    private static @Nullable WrittenNumber plain(String text) {
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int point = afterDigits(text, start);
        boolean hasPoint = point < text.length() && text.charAt(point) == '.';
        int end = hasPoint ? afterDigits(text, point + 1) : point;
        if (end - start == (hasPoint ? 1 : 0) || (end < text.length() && !isExponent(text, end))) {
            return null;
        }
        boolean ambiguous = end == text.length() && mayBeGrouped(text.charAt(start), point - start, end - point - 1);
        return new WrittenNumber(NumberInput.parseDouble(text, true), hasPoint ? DecimalMark.POINT : null, ambiguous);
    }

    /** Whether a number with so many digits around its point is like 1.234. */
    private static boolean mayBeGrouped(char firstDigit, int before, int after) {
        return after == 3 && before > 0 && before <= 3 && firstDigit != '0';
    }

    /** Of a number with no mark: a code such as 007 must keep its zeros, and one of 20 digits its last. */
    public static boolean isCode(char first, int length) {
        return length > 15 || (length > 1 && first == '0');
    }

    private static int afterDigits(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9') {
            index++;
        }
        return index;
    }

    private static boolean isExponent(String text, int at) {
        int digits = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        return Character.toLowerCase(text.charAt(at)) == 'e'
                && digits < text.length()
                && afterDigits(text, digits) == text.length();
    }

    private static @Nullable WrittenNumber decorated(String written) {
        // Compatibility forms would turn 10² into 102 and ½ into 1⁄2.
        if (written.chars().anyMatch(character -> Character.getType(character) == Character.OTHER_NUMBER)) {
            return null;
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        }
        if (text.contains("inf")) {
            return text.matches("[+-]?inf(inity)?")
                    ? new WrittenNumber(
                            text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, null, false)
                    : null;
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String sign = parts.group(1) + parts.group(2) + parts.group(6);
        int exponent =
                (parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4))) - ("%".equals(parts.group(5)) ? 2 : 0);
        return sign.length() > 1 ? null : underEitherMark(sign, parts.group(3), exponent, parts.group(4) != null);
    }

    private static @Nullable WrittenNumber underEitherMark(
            String sign, String digits, int exponent, boolean scientific) {
        String point = bare(WITH_POINT.matcher(digits));
        String comma = bare(WITH_COMMA.matcher(digits));
        boolean either = point != null && comma != null;
        // Of two readings, the one in which the mark is decimal.
        String chosen = point == null || (either && digits.contains(",")) ? comma : point;
        if (chosen == null) {
            return null;
        }
        boolean unmarked = !digits.contains(",") && !digits.contains(".");
        DecimalMark mark = chosen.equals(point) ? DecimalMark.POINT : DecimalMark.COMMA;
        boolean grouped = digits.contains(" ") || digits.contains("'");
        return new WrittenNumber(
                Double.parseDouble(sign + chosen + "e" + exponent),
                unmarked ? null : mark,
                either && !unmarked && !grouped && !scientific);
    }

    /** The digits with a point and no grouping, or null if they do not fit the pattern. */
    private static @Nullable String bare(Matcher matcher) {
        if (!matcher.matches()) {
            return null;
        }
        StringBuilder bare = new StringBuilder();
        matcher.group(1).chars().filter(Character::isDigit).forEach(digit -> bare.append((char) digit));
        bare.append('.').append(matcher.group(2) == null ? "" : matcher.group(2));
        return bare.length() == 1 ? null : bare.toString();
    }

    /** The other reading of an ambiguous number. */
    public static double asThousands(double value) {
        return BigDecimal.valueOf(value).movePointRight(3).doubleValue();
    }
}
