package org.ordstat.cli.serve;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How a client's language names things and counts. */
public enum Language {
    PYTHON(
            0,
            "and as assert async await break class continue def del elif else except finally for from global if import in"
                    + " is lambda nonlocal not or pass raise return try while with yield"),
    R(1, "break else for function if in next repeat while");

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE]-?\\d+)?");

    private final int firstPosition;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it so.
    private final Set<String> reserved;

    Language(int firstPosition, String reserved) {
        this.firstPosition = firstPosition;
        this.reserved = Set.of(reserved.split(" ", -1));
    }

    public int firstPosition() {
        return firstPosition;
    }

    /** The name for an option's or a command's, without its dashes. */
    public String name(String word) {
        String name = word.toLowerCase(Locale.ROOT).replace('-', '_');
        return reserved.contains(name) ? name + "_" : name;
    }

    /** The function for a group and its command, as a user calls it. */
    public String function(List<String> command) {
        return this == R
                ? name(String.join("_", command))
                : "ordstat." + String.join(".", command.stream().map(this::name).toList());
    }

    public String assignment(String name, String value) {
        return name + (this == R ? " = " : "=") + value;
    }

    public String truth(boolean value) {
        return this == R ? (value ? "TRUE" : "FALSE") : value ? "True" : "False";
    }

    /** A number as it is, and other text in quotes. */
    public String literal(String word) {
        return NUMBER.matcher(word).matches() ? word : quoted(word);
    }

    public String list(List<String> literals) {
        String items = String.join(", ", literals);
        return literals.size() == 1 ? items : this == R ? "c(" + items + ")" : "[" + items + "]";
    }

    /** How a result's table is reached. */
    public String table() {
        return this == R ? "$table" : ".table";
    }

    /** A string in either language. */
    public static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }
}
