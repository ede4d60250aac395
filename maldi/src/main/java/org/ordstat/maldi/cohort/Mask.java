package org.ordstat.maldi.cohort;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.storage.Header;
import org.ordstat.maldi.storage.HeaderReader;
import org.ordstat.maldi.storage.ScanSettings;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.Regions;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;

/**
 * Labels pixels by their colours in a picture. Its top left is x = y = 1, and its size is the image's or a whole multiple. Immutable.
 *
 * <pre>{@code
 * List<Section.Label> labels = Mask.of(List.of("tumour=#ff0000", "stroma=#008000")).read(png, imzml);
 * }</pre>
 */
public final class Mask {
    private static final Pattern COLOUR = Pattern.compile("(.+)=\\s*(?:#?(\\p{XDigit}{6})|(\\d{1,5}))\\s*");
    /** Added to a value of a label image, which sets it apart from every colour. */
    private static final int VALUE = 1 << 24;

    private static final int GREATEST_VALUE = 0xFFFF;
    private static final int TRANSPARENT = -1;
    static final int MOST_DOTS = 100_000_000;

    private final Map<Integer, String> classOf;

    private final List<String> regions;

    private Mask(Map<Integer, String> classOf, List<String> regions) {
        this.classOf = classOf;
        this.regions = regions;
    }

    /** From words such as {@code tumour=#ff0000}, or {@code tumour=1} for a label image of 8 or 16 bits. A class may have several colours. */
    public static Mask of(List<String> colours) {
        Checks.count("The number of colours", colours.size(), 1, Integer.MAX_VALUE);
        Map<Integer, String> classOf = new LinkedHashMap<>();
        for (String colour : colours) {
            Matcher words = COLOUR.matcher(colour);
            if (!words.matches() || words.group(1).isBlank()) {
                throw new InvalidInputException(
                        "\"" + colour
                                + "\" is no class with its colour. Write it as tumour=#ff0000, or for a label image as tumour=1.");
            }
            int key = words.group(2) != null
                    ? Integer.parseInt(words.group(2), 16)
                    : VALUE + Checks.count("The value of a label", Integer.parseInt(words.group(3)), 0, GREATEST_VALUE);
            if (classOf.put(key, LabelCells.spelling(words.group(1))) != null) {
                throw new InvalidInputException("The colour " + written(key) + " is given twice.");
            }
        }
        return new Mask(classOf, List.of());
    }

    /** Keeps only the pixels of these classes. Reading a picture that lacks one of them is refused. */
    public Mask withRegions(List<String> regions) {
        return new Mask(classOf, Regions.names(regions));
    }

    /** A note that names the classes which none of these labels has, with the colours found in their picture. */
    public Optional<Caveat> unpainted(Path picture, List<Section.Label> labels) {
        Objects.requireNonNull(picture, "picture");
        List<String> absent =
                absentFrom(labels.stream().map(Section.Label::className).collect(Collectors.toSet()));
        return absent.isEmpty()
                ? Optional.empty()
                : Optional.of(Caveat.note(
                        CaveatKind.UNMATCHED_NAMES,
                        "No pixel has the colour of " + ClassNames.listed(absent) + ". The most common in " + picture
                                + " are: " + commonest(decode(picture, null)) + "."));
    }

    List<String> absentFrom(Set<String> found) {
        return (regions.isEmpty() ? classOf.values() : regions)
                .stream().distinct().filter(name -> !found.contains(name)).toList();
    }

    /** The labels of all classes, which may be none. */
    List<Section.Label> painted(Path picture, Path image) {
        return painted(picture, Raster.of(image));
    }

    /**
     * The labels that a picture gives to the pixels of an imzML file, with a blank group. A pixel takes the class that over half of
     * its dots have. Other colours, and dots that are more than half transparent, are left out.
     */
    public List<Section.Label> read(Path picture, Path image) {
        Objects.requireNonNull(picture, "picture");
        return read(picture, Raster.of(image));
    }

    /** The same for spectra at these pixels, such as those of a table. */
    public List<Section.Label> read(Path picture, List<Pixel> pixels) {
        return read(Objects.requireNonNull(picture, "picture"), Raster.of(pixels, ScanSettings.UNKNOWN));
    }

    private List<Section.Label> read(Path picture, Raster raster) {
        List<Section.Label> labels = painted(picture, raster);
        if (labels.isEmpty()) {
            throw new InvalidInputException("No pixel has one of the given colours in " + picture
                    + ". Its most common are: " + commonest(decode(picture, raster)) + ".");
        }
        return regions.isEmpty()
                ? labels
                : Dataset.pick(
                        labels,
                        Regions.rows(
                                labels.stream().map(Section.Label::className).toList(), regions));
    }

    private List<Section.Label> painted(Path picture, Raster raster) {
        BufferedImage dots = decode(picture, raster);
        int scale = raster.scaleOf(dots.getWidth(), dots.getHeight(), picture);
        List<Section.Label> labels = new ArrayList<>();
        for (Pixel pixel : raster.pixels()) {
            Map<String, Integer> votes = new HashMap<>();
            for (int dot = 0; dot < scale * scale; dot++) {
                int x = (pixel.x() - 1) * scale + dot % scale;
                int y = (pixel.y() - 1) * scale + dot / scale;
                String name = classOf.getOrDefault(value(dots, x, y), classOf.get(colour(dots, x, y)));
                if (name != null && 2 * votes.merge(name, 1, Integer::sum) > scale * scale) {
                    labels.add(new Section.Label(pixel, 1, name, ""));
                    break;
                }
            }
        }

        return labels;
    }

    /** Draws labelled pixels as a PNG file, each in the first colour of its class. The other dots are transparent. */
    public void write(Path picture, List<Section.Label> labels) {
        Pixel size = Raster.of(labels.stream().map(Section.Label::pixel).toList(), ScanSettings.UNKNOWN)
                .sizes()
                .get(0);
        if (classOf.keySet().stream().anyMatch(key -> key >= VALUE)) {
            throw new InvalidInputException("A mask is drawn in colours such as #ff0000, and not in values.");
        }
        Checks.count("The number of dots in " + picture, (long) size.x() * size.y(), 1, MOST_DOTS);
        Map<String, Integer> colourOf = new HashMap<>();
        classOf.forEach((colour, name) -> colourOf.putIfAbsent(name, 0xFF000000 | colour));
        BufferedImage dots = new BufferedImage(size.x(), size.y(), BufferedImage.TYPE_INT_ARGB);
        labels.forEach(label ->
                dots.setRGB(label.pixel().x() - 1, label.pixel().y() - 1, colourOf.getOrDefault(label.className(), 0)));
        save(dots, picture);
    }

    static void save(BufferedImage dots, Path picture) {
        WholeFile.save(picture, draft -> ImageIO.write(dots, "png", draft.toFile()));
    }

    /** The measured pixels of an image, and the sizes that it may be said to have: as its file declares, and as far as they reach. */
    private record Raster(List<Pixel> pixels, List<Pixel> sizes) {
        static Raster of(Path image) {
            Header header = FileErrors.reading(image, () -> HeaderReader.read(image));

            if (header.entries().stream()
                            .map(entry ->
                                    Objects.requireNonNullElse(entry.spot().z(), 1))
                            .distinct()
                            .count()
                    > 1) {
                throw new InvalidInputException(
                        image + " has several slices, and a mask labels one. Give a table of labels with x, y and z.");
            }
            return of(
                    header.entries().stream().map(entry -> entry.spot().pixel()).toList(), header.scan());
        }

        static Raster of(List<Pixel> pixels, ScanSettings scan) {
            if (pixels.stream().anyMatch(pixel -> pixel.x() < 1 || pixel.y() < 1)) {
                throw new InvalidInputException(
                        "The image has pixels before x = y = 1, where a mask starts. Give a table of labels.");
            }
            return new Raster(
                    pixels.stream().distinct().toList(),
                    List.of(scan.sizeFor(pixels), ScanSettings.UNKNOWN.sizeFor(pixels)));
        }

        int scaleOf(int width, int height, Path picture) {
            return sizes.stream()
                    .filter(size -> width % size.x() == 0 && height == (long) (width / size.x()) * size.y())
                    .map(size -> width / size.x())
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(picture + " has " + width + " × " + height
                            + " dots, but the image has " + sizes.get(0).x() + " × "
                            + sizes.get(0).y() + " pixels. A mask has that size, or a whole multiple."));
        }
    }

    /** The size is checked before the dots take any room. */
    private static BufferedImage decode(Path picture, @Nullable Raster raster) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(Files.readAllBytes(picture)))) {
            reader.setInput(in, true, true);
            if (raster != null) {
                raster.scaleOf(reader.getWidth(0), reader.getHeight(0), picture);
            }
            Checks.count(
                    "The number of dots in " + picture, (long) reader.getWidth(0) * reader.getHeight(0), 1, MOST_DOTS);
            return reader.read(0);
        } catch (IIOException damaged) {
            // The decoder wraps even a full heap.
            if (damaged.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new InvalidInputException(
                    picture + " is no PNG file, or is damaged. Save the mask as PNG, which keeps its colours exactly.",
                    damaged);
        } catch (IOException failure) {
            throw FileErrors.unreadable(picture, failure);
        } finally {
            reader.dispose();
        }
    }

    /** Red, green and blue; or {@link #TRANSPARENT}. */
    private static int colour(BufferedImage dots, int x, int y) {
        int argb = dots.getRGB(x, y);
        if (argb >>> 24 < 128) {
            return TRANSPARENT;
        }
        // Java would take a stored grey for linear light, and brighten it.
        return dots.getColorModel().getNumColorComponents() == 1
                ? (dots.getRaster().getSample(x, y, 0) >> (dots.getColorModel().getComponentSize(0) - 8)) * 0x010101
                : argb & 0xFFFFFF;
    }

    /** The stored grey or the index in the palette. A picture in full colour has one only where it is grey. */
    private static int value(BufferedImage dots, int x, int y) {
        int colour = colour(dots, x, y);
        boolean isLabel =
                colour != TRANSPARENT && (dots.getRaster().getNumBands() <= 2 || colour == (colour & 0xFF) * 0x010101);
        return isLabel ? VALUE + dots.getRaster().getSample(x, y, 0) : TRANSPARENT;
    }

    private static String written(int key) {
        return key == TRANSPARENT
                ? "transparent"
                : key >= VALUE ? Integer.toString(key - VALUE) : String.format(Locale.ROOT, "#%06x", key);
    }

    private String commonest(BufferedImage dots) {
        boolean byValue = dots.getColorModel().getNumColorComponents() == 1
                || (dots.getRaster().getNumBands() == 1
                        && classOf.keySet().stream().anyMatch(key -> key >= VALUE));
        return IntStream.of(Shuffles.evenlySpread(dots.getWidth() * dots.getHeight(), 100_000))
                .mapToObj(dot -> byValue
                        ? value(dots, dot % dots.getWidth(), dot / dots.getWidth())
                        : colour(dots, dot % dots.getWidth(), dot / dots.getWidth()))
                .collect(Collectors.groupingBy(colour -> colour, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue()))
                .limit(5)
                .map(entry -> written(entry.getKey()))
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("colours", classOf.size()).toString();
    }
}
