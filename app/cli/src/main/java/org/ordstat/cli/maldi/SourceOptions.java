package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.maldi.imzml.Polarity;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a file of spectra, and what labels them. */
final class SourceOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An imzML image, or a table with one spectrum a row.")
    @Nullable
    Path file;

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description =
                    "A table that labels the pixels, joined on its columns x, y and, in a stack, z; or on spot names such as R00X012Y034.")
    @Nullable
    Path labels;

    @Option(
            names = "--mask",
            paramLabel = "FILE",
            description =
                    "In place of --labels: a PNG picture of the image's size, or of a multiple, whose colours are the classes.")
    @Nullable
    Path mask;

    @Option(
            names = "--colours",
            split = ",",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description =
                    "The classes of a mask, as in tumour=#ff0000,stroma=#008000, or of a label image, as in tumour=1,stroma=2.")
    List<String> colours = new ArrayList<>();

    @Option(
            names = "--region",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Keep only the pixels that the mask or the labels put in these regions.")
    List<String> regions = new ArrayList<>();

    @Option(names = "--class", paramLabel = "COLUMN", description = "The column that names each spectrum's class.")
    @Nullable
    String classColumn;

    @Option(
            names = "--polarity",
            paramLabel = "SIGN",
            description = "positive or negative: keep only those spectra of an image.")
    @Nullable
    Polarity polarity;

    @Option(
            names = "--slice",
            paramLabel = "Z",
            description = "The slice of a stack that the pictures show. Default: the lowest.")
    @Nullable
    Integer slice;

    @Mixin
    TableOptions tables;

    static boolean isImage(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".imzml");
    }

    /** A mask needs no column, so its classes get one. */
    @Nullable
    String classColumn() {
        return classColumn == null && !colours.isEmpty() ? "class" : classColumn;
    }
}
