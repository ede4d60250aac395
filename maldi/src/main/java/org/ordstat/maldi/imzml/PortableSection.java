package org.ordstat.maldi.imzml;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.InvalidInputException;

/**
 * A section with its labels read and its path absolute, so that it means the same in another process.
 *
 * @param name the path as the user gave it
 * @param places x, y and z of each labelled pixel
 * @param words the class and the group of each labelled pixel, or else of the whole section
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PortableSection(String name, String path, boolean whole, int[] places, List<String> words)
        implements Serializable {
    static PortableSection ofWhole(Path file, List<String> classAndGroup) {
        return new PortableSection(file.toString(), file.toAbsolutePath().toString(), true, new int[0], classAndGroup);
    }

    static PortableSection ofPixels(Path file, List<Section.Label> labels) {
        // One instance of each word is serialised once.
        Map<String, String> known = new HashMap<>();
        return new PortableSection(
                file.toString(),
                file.toAbsolutePath().toString(),
                false,
                labels.stream()
                        .flatMapToInt(label ->
                                IntStream.of(label.pixel().x(), label.pixel().y(), label.slice()))
                        .toArray(),
                labels.stream()
                        .flatMap(label -> Stream.of(label.className(), label.group()))
                        .map(word -> known.computeIfAbsent(word, Function.identity()))
                        .toList());
    }

    /** Runs work on the section, and has a refusal name it as the user did. */
    <T> T apply(Function<Section, T> work) {
        Section section =
                whole ? Section.of(Path.of(path), words.get(0), words.get(1)) : Section.of(Path.of(path), this::labels);
        return naming(name, () -> {
            try {
                return work.apply(section);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(asGiven(String.valueOf(refused.getMessage())), refused);
            }
        });
    }

    /** Puts the user's path in place of the absolute one, for the imzML file and its binary file alike. */
    private String asGiven(String sentence) {
        return sentence.replace(stem(path), stem(name));
    }

    static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException refused) {
            String message = String.valueOf(refused.getMessage());
            throw message.contains(name) ? refused : new InvalidInputException(name + ": " + message, refused);
        }
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.[^./\\\\]*$", "");
    }

    private List<Section.Label> labels() {
        return IntStream.range(0, places.length / 3)
                .mapToObj(i -> new Section.Label(
                        new Pixel(places[3 * i], places[3 * i + 1]),
                        places[3 * i + 2],
                        words.get(2 * i),
                        words.get(2 * i + 1)))
                .toList();
    }
}
