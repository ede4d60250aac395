package org.ordstat.stress.skew;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordstat.spi.InvalidInputException;

/** The kinds of model. */
public enum Family {
    NORMAL,
    T,
    SKEW_NORMAL,
    SKEW_T,
    /** Any generator with any skewing function. It can be stated, but not fitted or sampled. */
    SKEW_ELLIPTICAL;

    /** By the name in files and on the command line, such as {@code skew-t}. */
    public static Family named(String name) {
        return Stream.of(values())
                .filter(family -> family.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("\"" + name + "\" is not a known family. Known: "
                        + Stream.of(values()).map(Family::toString).collect(Collectors.joining(", ")) + "."));
    }

    /** Whether its models have a skewness. */
    public boolean isSkewed() {
        return this != NORMAL && this != T;
    }

    /** Whether its models have degrees of freedom. */
    public boolean hasDegreesOfFreedom() {
        return this == T || this == SKEW_T;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
