package org.ordstat.cli.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** The names of the coordinates that a call is about, to which its named lists of numbers are matched. */
record Coordinates(String source, List<String> names) {
    /** The arguments that may name them, the most telling first. Without these, a named list does so for the others. */
    private static final List<String> SOURCES =
            List.of("model", "scale", "columns", "data", "location", "lower", "upper");

    static Coordinates of(Map<String, Value> arguments, UnaryOperator<Path> resolve) {
        for (String source : SOURCES) {
            Value value = arguments.get(source);
            List<String> names = value == null ? List.of() : namesIn(source, value, resolve);
            if (!names.isEmpty() && !names.contains("")) {
                return new Coordinates(source, names);
            }
        }
        return new Coordinates("", List.of());
    }

    private static List<String> namesIn(String source, Value value, UnaryOperator<Path> resolve) {
        if (source.equals("columns") && value.isOneColumn()) {
            return IntStream.range(0, value.items().size())
                    .mapToObj(value.items()::text)
                    .flatMap(text -> value.isOneText() ? Stream.of(text.split(",", -1)) : Stream.of(text))
                    .toList();
        }
        if (source.equals("model") && value.isOneText()) {
            try {
                return Request.textsIn(
                        Files.readString(resolve.apply(Path.of(value.items().text(0)))), "names");
            } catch (IOException | UncheckedIOException | IllegalArgumentException unread) {
                // The command reads it too, and says what is wrong with it.
                return List.of();
            }
        }
        return source.equals("data") && value.shape() != Value.Shape.TABLE ? List.of() : value.names();
    }

    /** A list's numbers in the order of the coordinates if it names just those, and else in its own. */
    double[] ordered(Value list) {
        double[] numbers = list.items().numbers();
        List<String> own = list.names();
        return isMatch(own) ? Vectors.ofEach(names, name -> numbers[own.indexOf(name)]) : numbers;
    }

    /** If a list has some of the names out of their places, its user meant them to be matched. */
    Optional<Caveat> doubt(String argument, Value list) {
        List<String> own = list.names();
        return !isMatch(own)
                        && Indices.any(
                                own.size(),
                                index -> names.contains(own.get(index)) && names.indexOf(own.get(index)) != index)
                ? Optional.of(Caveat.doubt(
                        CaveatKind.UNMATCHED_NAMES,
                        "`" + argument + "` is taken in its own order, since its names are not all those of `" + source
                                + "`. Give it the same names."))
                : Optional.empty();
    }

    private boolean isMatch(List<String> own) {
        return !own.isEmpty()
                && own.size() == names.size()
                && Set.copyOf(own).size() == own.size()
                && Set.copyOf(own).equals(Set.copyOf(names));
    }
}
