package org.ordstat.tables.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell is. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "nan", "-nan", ".", "nd", "#n/a", "n/a", "#nv", "<na>", "null");
    private static final int LONGEST_MISSING = 4;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

    /** Between digits they count, as 1.5Y is not 15Y; and so does the sign of a number. */
    private static final Pattern NOT_IN_A_NAME =
            Pattern.compile("(?<![\\d\\s_.\\-])(?!^-\\d)[\\s_.\\-]+|[\\s_.\\-]++(?!\\d)|^#(?=.)");

    /** Such as &lt;2e-16, p &lt; .001, 0.03* or &lt;2e-16 ***. */
    private static final Pattern MARKED_NUMBER = Pattern.compile("(?:[pP]?\\h*[<>≤≥]=?\\h*)?(.+?)\\h*\\**");

    private static final char FIRST_COMBINING = 0x300;

    private Cells() {}

    /** Without the spaces around it, unbreakable and invisible ones too. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Stripped, and with accents composed, so that a name is the same whichever system wrote it. */
    public static String clean(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING) {
                return Normalizer.normalize(strip(text), Normalizer.Form.NFC);
            }
        }
        return strip(text);
    }

    private static boolean isSpace(char character) {
        return character <= ' '
                || (character >= 0xA0
                        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT));
    }

    public static boolean isMissing(String text) {
        // A data terminal gives the reason, as in #N/A N/A or #N/A Field Not Applicable.
        return text.length() <= LONGEST_MISSING
                ? MISSING.contains(text.toLowerCase(Locale.ROOT))
                : text.startsWith("#N/A ");
    }

    public static boolean isSpreadsheetError(String text) {
        return SPREADSHEET_ERROR.matcher(text).matches();
    }

    /** A number, also as a bound or with stars, or a date. */
    public static boolean isValue(String text) {
        return WrittenNumber.parse(text) != null
                || (mayBeDate(text) && WrittenDate.parse(text) != null)
                || isMarkedNumber(text);
    }

    private static boolean isMarkedNumber(String text) {
        if (text.isEmpty() || ("<>≤≥pP".indexOf(text.charAt(0)) < 0 && !text.endsWith("*"))) {
            return false;
        }
        Matcher parts = MARKED_NUMBER.matcher(text);
        return parts.matches() && WrittenNumber.parse(parts.group(1)) != null;
    }

    /** A date has digits, and over nine in a run only in a time. This spares most tables the start-up of its patterns. */
    private static boolean mayBeDate(String text) {
        int longest = 0;
        for (int i = 0, run = 0; i < text.length() && longest <= 9; i++) {
            run = text.charAt(i) >= '0' && text.charAt(i) <= '9' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest > 0 && (longest <= 9 || text.indexOf(':') >= 0);
    }

    public static boolean isWord(String text) {
        return !isMissing(text) && !isValue(text);
    }

    /** The form in which names are compared: "P value", "p_value" and "p.value" are one name. */
    public static String nameKey(String name) {
        return NOT_IN_A_NAME
                .matcher(Normalizer.normalize(strip(name), Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
