package org.ordstat.stress.matrix;

import java.util.List;
import org.ordstat.numerics.Indices;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** Finds a factor by the name that a user typed. */
public final class FactorNames {
    private FactorNames() {}

    /** Whether some factor answers to the name. */
    public static boolean has(List<String> names, String name) {
        return names.stream().anyMatch(name.strip()::equalsIgnoreCase);
    }

    /** An exact match wins; else case does not count. */
    public static int index(List<String> names, String option, String name) {
        int[] alike = Indices.where(names.size(), j -> names.get(j).equalsIgnoreCase(name.strip()));
        if (!names.contains(name) && alike.length != 1) {
            throw Sentence.refusal(
                    "{} names \"{}\", which is not one of the factors: {}.",
                    Remedy.of(option),
                    name,
                    Wording.names(names));
        }
        return names.contains(name) ? names.indexOf(name) : alike[0];
    }
}
