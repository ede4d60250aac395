package org.ordstat.stress.skew;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.saved.ModelWriter;
import org.ordstat.numerics.saved.SavedModel;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;

/**
 * A model as JSON: {@code format}, {@code family}, {@code names} (optional), {@code location}, {@code dispersion} and,
 * as the family needs them, {@code skewness}, {@code df}, {@code generator} and {@code skewing}. Numbers read back to
 * the same bits, and other fields are passed over. A normal or t model that was saved as a variance mixture is read too.
 */
public final class SkewModelFile {

    private SkewModelFile() {}

    /** The text of the model's file. A shape that was not given by name is refused. */
    public static String toJson(SkewModel model) {
        Family family = model.family();
        if (family == Family.SKEW_ELLIPTICAL && model.shapeNames().isEmpty()) {
            throw new InvalidInputException(
                    "A model can be saved only if its generator and skewing function were given by name.");
        }
        ModelWriter json = new ModelWriter(SavedModel.SKEW_MODEL)
                .with("family", family.toString())
                .with("names", model.names())
                .with("location", model.location())
                .with("dispersion", List.of(model.dispersion()));
        if (family.isSkewed()) {
            json.with("skewness", model.skewness());
        }
        if (family.hasDegreesOfFreedom()) {
            json.with("df", model.degreesOfFreedom());
        }
        if (family == Family.SKEW_ELLIPTICAL) {
            json.with("generator", model.shapeNames().get(0))
                    .with("skewing", model.shapeNames().get(1));
        }
        return json.readable();
    }

    /** @deprecated Use {@link #save}, which refuses an unwritable file as every other writer does. */
    @Deprecated
    public static void write(SkewModel model, Path file) throws IOException {
        String json = toJson(model);
        WholeFile.replace(file, draft -> Files.writeString(draft, json));
    }

    /** Writes the file whole or not at all. A failure is an {@link InvalidInputException} that says why. */
    public static void save(SkewModel model, Path file) {
        String json = toJson(model);
        WholeFile.write(file, out -> out.write(json));
    }

    /** Opens the text of a saved model. A damaged one, or a format that this release does not know, is refused. */
    public static SkewModel fromJson(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8), "The text");
    }

    /** @deprecated Use {@link #open}, which refuses an unreadable file as every other reader does. */
    @Deprecated
    public static SkewModel read(Path file) throws IOException {
        return parse(Files.readAllBytes(file), file.toString());
    }

    /** Reads UTF-8, UTF-16 or UTF-32. A format that this release does not know is refused by name. */
    public static SkewModel open(Path file) {
        return FileErrors.reading(file, () -> parse(Files.readAllBytes(file), file.toString()));
    }

    private static SkewModel parse(byte[] bytes, String source) {
        return SavedModel.read(
                bytes,
                source,
                "stress model",
                Map.of(SavedModel.SKEW_MODEL, SkewModelFile::model, SavedModel.MIXTURE, SkewModelFile::fromMixture));
    }

    private static SkewModel fromMixture(SavedModel fields) {
        if (fields.isCopula()) {
            throw new InvalidInputException(
                    "It is a copula, which knows nothing of the sizes of the moves. Fit the mixture to the returns themselves.");
        }
        Spec mixing = Spec.parse(fields.text("mixing"));
        double df = switch (mixing.name()) {
            case "normal" -> mixing.allowing().number("df", Double.POSITIVE_INFINITY);
            case "t" -> mixing.allowing("df").number("df");
            default ->
                throw new InvalidInputException("It is a mixture with " + mixing.name()
                        + " mixing, but only a normal or t mixture is a stress model too.");
        };
        return SkewModel.of(fields.vector("location"), fields.matrix("scale"))
                .withNames(fields.names("names"))
                .withDegreesOfFreedom(df);
    }

    private static SkewModel model(SavedModel fields) {
        Family family = Family.named(fields.text("family"));
        SkewModel model = SkewModel.of(fields.vector("location"), fields.matrix("dispersion"))
                .withNames(fields.names("names"));
        if (family.isSkewed()) {
            model = model.withSkewness(fields.vector("skewness"));
        } else if (fields.has("skewness") && Vectors.norm(fields.vector("skewness")) != 0) {
            throw new InvalidInputException(
                    "It has a skewness, but the " + family + " family has none. Use skew-" + family + ".");
        }
        if (family.hasDegreesOfFreedom()) {
            return model.withDegreesOfFreedom(fields.number("df"));
        }
        if (fields.has("df")) {
            throw new InvalidInputException("It has a df, but the " + family + " family has none.");
        }
        return family == Family.SKEW_ELLIPTICAL
                ? model.withShape(fields.text("generator"), fields.text("skewing"))
                : model;
    }
}
