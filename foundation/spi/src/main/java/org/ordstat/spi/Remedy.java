package org.ordstat.spi;

import java.io.Serializable;
import java.util.Objects;

/**
 * A setting that mends a caveat or a refusal. The command line writes it as an option, and R and Python as an argument.
 *
 * @param setting its name, such as {@code dependence}
 * @param value such as {@code serial}; empty for a switch, or where only the user knows the value
 */
public record Remedy(String setting, String value) implements Serializable {
    public Remedy {
        Objects.requireNonNull(setting, "setting");
        Objects.requireNonNull(value, "value");
    }

    /** A setting by its name on the command line, without the dashes. */
    public static Remedy of(String setting) {
        return new Remedy(setting, "");
    }

    /** A setting by its name on the command line, without the dashes. */
    public static Remedy of(String setting, String value) {
        return new Remedy(setting, value);
    }

    /** Such as "dependence=serial". */
    @Override
    public String toString() {
        return value.isEmpty() ? setting : setting + "=" + value;
    }
}
