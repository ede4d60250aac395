package org.ordstat.mixture.describe;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.spi.Spec;
import org.ordstat.spi.description.Wording;

/** What a mixture is called. */
public final class Models {
    private Models() {}

    /** The law's name, with fitted parameters rounded for a reader. */
    public static String lawOf(Mixture mixture) {
        if (mixture.mixingName().isEmpty()) {
            return mixture.mixing().toString();
        }
        Spec spec = Spec.parse(mixture.mixingName().orElseThrow());
        return spec.parameters().isEmpty()
                ? spec.name()
                : spec.parameters().entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + Wording.number(parameter.getValue()))
                        .collect(Collectors.joining(",", spec.name() + ":", ""));
    }

    public static String describe(Mixture mixture) {
        return lawOf(mixture) + " in " + Wording.count(mixture.dimension(), "dimension");
    }

    /** Its own, or else x1, x2 and so on. */
    static List<String> names(Mixture mixture) {
        return mixture.names().isEmpty() ? numbered(mixture.dimension()) : mixture.names();
    }

    static List<String> numbered(int dimension) {
        return IntStream.rangeClosed(1, dimension).mapToObj(j -> "x" + j).toList();
    }
}
