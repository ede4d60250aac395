package org.ordstat.maldi.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** The order in which classes count. */
public final class ClassNames {
    private static final int MOST_CLASSES = 100;

    private static final int MOST_NAMES = 20;

    private ClassNames() {}

    /** Each name once. */
    public static List<String> alphabetical(Collection<String> names) {
        return names.stream()
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** At least two classes by the alphabet, but with the positive one last. */
    public static List<String> ordered(Collection<String> names, @Nullable String positive) {
        List<String> classes = alphabetical(names);
        if (classes.size() < 2 || classes.size() > MOST_CLASSES) {
            throw notTwo(classes);
        }
        if (positive == null) {
            return classes;
        }
        requireKnown(positive, classes);
        return Stream.concat(classes.stream().filter(name -> !name.equals(positive)), Stream.of(positive))
                .toList();
    }

    public static void requireKnown(String name, List<String> classes) {
        if (!classes.contains(name)) {
            throw new InvalidInputException("There is no class \"" + name + "\". There are: " + listed(classes) + ".");
        }
    }

    public static InvalidInputException notTwo(List<String> classes) {
        String found = "There must be two classes, but the study has " + classes.size() + ": " + listed(classes) + ".";
        return classes.size() < 2
                ? new InvalidInputException(found)
                : new InvalidInputException(
                                found
                                        + " Only a selection by the moderated F, with the group as the unit, takes more. Pick two.")
                        .withRemedies(Remedy.of("classes"));
    }

    /** The first of some names, for a message. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }
}
