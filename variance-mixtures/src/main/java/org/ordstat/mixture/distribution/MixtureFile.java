package org.ordstat.mixture.distribution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.numerics.saved.ModelWriter;
import org.ordstat.numerics.saved.SavedModel;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;

/**
 * A mixture as JSON: {@code format}, {@code mixing} (the law's name with its parameters), {@code names} (optional),
 * {@code location}, {@code scale} and {@code fitted_to} (optional; {@code copula} or {@code values}). Numbers read back to the same bits, and other fields are passed over. A normal or t model that was saved by the stress tests is read too.
 */
public final class MixtureFile {

    private MixtureFile() {}

    /** The text of the mixture's file. A mixing law that was not made from a name is refused. */
    public static String toJson(Mixture mixture) {
        String mixing = mixture.mixingName()
                .orElseThrow(() -> new InvalidInputException(
                        "A mixture can be saved only if its mixing distribution was given by name."));
        return new ModelWriter(SavedModel.MIXTURE)
                .with("mixing", mixing)
                .with("fitted_to", mixture.copula ? SavedModel.COPULA : "values")
                .with("names", mixture.names())
                .with("location", mixture.location())
                .with("scale", List.of(mixture.scale()))
                .readable();
    }

    /** @deprecated Use {@link #save}, which refuses an unwritable file as every other writer does. */
    @Deprecated
    public static void write(Mixture mixture, Path file) throws IOException {
        String json = toJson(mixture);
        WholeFile.replace(file, draft -> Files.writeString(draft, json));
    }

    /** Writes the file whole or not at all. A failure is an {@link InvalidInputException} that says why. */
    public static void save(Mixture mixture, Path file) {
        String json = toJson(mixture);
        WholeFile.write(file, out -> out.write(json));
    }

    /** Opens the text of a saved mixture. A damaged one, or a format that this release does not know, is refused. */
    public static Mixture fromJson(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8), "The text");
    }

    /** @deprecated Use {@link #open}, which refuses an unreadable file as every other reader does. */
    @Deprecated
    public static Mixture read(Path file) throws IOException {
        return parse(Files.readAllBytes(file), file.toString());
    }

    /** Reads UTF-8, UTF-16 or UTF-32. A format that this release does not know is refused by name. */
    public static Mixture open(Path file) {
        return FileErrors.reading(file, () -> parse(Files.readAllBytes(file), file.toString()));
    }

    private static Mixture parse(byte[] bytes, String source) {
        return SavedModel.read(
                bytes,
                source,
                "mixture model",
                Map.of(
                        SavedModel.MIXTURE,
                        saved -> mixture(saved, saved.text("mixing"), "scale"),
                        SavedModel.SKEW_MODEL,
                        saved -> mixture(saved, mixingOfFamily(saved), "dispersion")));
    }

    private static Mixture mixture(SavedModel saved, String mixing, String matrix) {
        return Mixture.of(mixing, saved.matrix(matrix))
                .withLocation(saved.vector("location"))
                .withNames(saved.names("names"))
                .asCopula(saved.isCopula());
    }

    private static String mixingOfFamily(SavedModel saved) {
        String family = saved.text("family").strip().toLowerCase(Locale.ROOT);
        if (!family.equals("normal") && !family.equals("t")) {
            throw new InvalidInputException(
                    "It is a " + family + " stress model, but only a normal or t model is a variance mixture too.");
        }
        if (saved.has("skewness") && Arrays.stream(saved.vector("skewness")).anyMatch(value -> value != 0)) {
            throw new InvalidInputException("It has a skewness, but the " + family + " family has none.");
        }
        if (family.equals("normal") && saved.has("df")) {
            throw new InvalidInputException("It has a df, but the normal family has none.");
        }
        return family.equals("t") ? "t:df=" + saved.number("df") : family;
    }
}
