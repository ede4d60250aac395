package org.ordstat.maldi.passes;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.storage.Spot;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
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
    /** It has no count, so that one note serves all sections. */
    private static final Caveat LEFT_OUT = Caveat.note(
            CaveatKind.ROWS_LEFT_OUT, "Spectra without a label, or outside the chosen regions, were left out.");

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

    /** Runs work on the file, and has a refusal name it as the user did. */
    <T> T apply(Function<Path, T> work) {
        return naming(name, () -> {
            try {
                return work.apply(Path.of(path));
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
        return Lists.of(
                places.length / 3,
                i -> new Section.Label(
                        new Pixel(places[3 * i], places[3 * i + 1]),
                        places[3 * i + 2],
                        words.get(2 * i),
                        words.get(2 * i + 1)));
    }

    /** The labelled spectra of an image, each with its class and group. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Matched(int[] rows, List<String> classes, List<String> groups, List<Caveat> caveats) {
        Matched keeping(List<String> wanted) {
            int[] kept = Indices.where(rows.length, i -> wanted.isEmpty() || wanted.contains(classes.get(i)));
            return new Matched(
                    Indices.map(kept, i -> rows[i]),
                    Lists.at(kept, classes::get),
                    Lists.at(kept, groups::get),
                    caveats);
        }

        /** The places in {@link #rows} of each group and class, in order of first appearance. */
        Map<List<String>, List<Integer>> units() {
            return IntStream.range(0, rows.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> List.of(groups.get(i), classes.get(i)), LinkedHashMap::new, Collectors.toList()));
        }
    }

    Matched match(List<Spot> spots) {
        if (whole) {
            return new Matched(
                    Indices.below(spots.size()),
                    Collections.nCopies(spots.size(), words.get(0)),
                    Collections.nCopies(spots.size(), words.get(1)),
                    List.of());
        }
        List<Section.Label> all = labels();
        List<Integer> slices = spots.stream()
                .map(spot -> Objects.requireNonNullElse(spot.z(), 1))
                .toList();
        boolean stack = slices.stream().distinct().count() > 1;
        PixelJoin join = PixelJoin.of(
                spots.stream().map(Spot::pixel).toList(),
                slices,
                all.stream().map(Section.Label::pixel).toList(),
                stack ? all.stream().map(Section.Label::slice).toList() : List.of());
        List<Section.Label> found = Lists.at(join.rows(), all::get);
        return new Matched(
                join.spectra(),
                found.stream().map(Section.Label::className).toList(),
                found.stream().map(Section.Label::group).toList(),
                join.caveats().stream()
                        .map(caveat -> caveat.kind().equals(CaveatKind.ROWS_LEFT_OUT) ? LEFT_OUT : caveat)
                        .toList());
    }
}
