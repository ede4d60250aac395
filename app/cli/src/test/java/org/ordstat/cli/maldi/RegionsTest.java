package org.ordstat.cli.maldi;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.cli.Run;
import org.ordstat.maldi.cohort.Mask;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.spectra.Spectra;

/** On sections of 12 × 10 pixels: three columns of tumour, five of stroma, and glass beside them. */
class RegionsTest {
    private static final List<String> COLOURS = List.of("tumour=#ff0000", "stroma=#008000");
    private static final String PAINTED = " --format json --colours " + String.join(",", COLOURS);
    private static final List<Pixel> PIXELS = IntStream.range(0, 120)
            .mapToObj(i -> new Pixel(i % 12 + 1, i / 12 + 1))
            .toList();

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private static String tissue(Pixel pixel) {
        return pixel.x() <= 3 ? "tumour" : pixel.x() <= 8 ? "stroma" : "glass";
    }

    /** The first channel marks the tumour. The second is raised in the tumour by {@code relapse}. */
    private Path section(String name, double relapse) {
        double[][] rows = PIXELS.stream()
                .map(RegionsTest::tissue)
                .map(tissue -> IntStream.range(0, 4)
                        .mapToDouble(j -> tissue.equals("glass")
                                ? 0.1
                                : 10
                                        + random.nextDouble()
                                        + (tissue.equals("stroma") ? 0 : j == 0 ? 5 : j == 1 ? relapse : 0))
                        .toArray())
                .toArray(double[][]::new);
        Path file = folder.resolve(name + ".imzML");
        ImzmlWriter.of(Spectra.of(rows, new double[] {600, 610, 620, 630}), PIXELS)
                .write(file);
        return file;
    }

    private Path mask(String name, UnaryOperator<String> painted) {
        Mask.of(COLOURS)
                .write(
                        folder.resolve(name),
                        PIXELS.stream()
                                .map(pixel -> new Section.Label(pixel, 1, painted.apply(tissue(pixel)), ""))
                                .toList());
        return folder.resolve(name);
    }

    private Path mask() {
        return mask("m.png", tissue -> tissue);
    }

    private Path labels() throws IOException {
        return Files.writeString(
                folder.resolve("l.csv"),
                PIXELS.stream()
                        .map(pixel -> pixel.x() + "," + pixel.y() + "," + tissue(pixel))
                        .collect(Collectors.joining("\n", "x,y,tissue\n", "\n")));
    }

    private Path cohort(String labels) throws IOException {
        StringBuilder table = new StringBuilder("file,labels,outcome,age\n");
        for (int i = 0; i < 8; i++) {
            section("s" + i, i % 2 * 3);
            table.append("s" + i + ".imzML," + (i == 7 ? "bare.png" : labels) + ","
                    + (i % 2 == 0 ? "free," : "relapse,") + (40 + i * i) + "\n");
        }
        mask("bare.png", tissue -> tissue.equals("tumour") ? "" : tissue);
        return Files.writeString(folder.resolve("c.csv"), table);
    }

    @Test
    void outcomesAreComparedWithinARegionOfMasksOrOfTables() throws IOException {
        for (Path labels : List.of(mask(), labels())) {
            Path table = cohort(labels.getFileName().toString());
            String select = "maldi select --class outcome --alpha 0.001" + PAINTED;

            assertThat(Run.of(select + " --region tumour --cohort", table).out())
                    .contains("\"selected\":[2]", "\"units\":7", "were left out: s7.imzML");
            assertThat(Run.of(select + " --region stroma --cohort", table).out())
                    .contains("\"selected\":[]", "\"units\":8");
            assertThat(Run.of(select + " --region necrosis --cohort", table).err())
                    .contains("\"necrosis\"", "stroma, tumour");
        }
    }

    @Test
    void aPairedDesignIsNotSaidToBeAdjustedForAge() throws IOException {
        mask();
        String out = Run.of("maldi select --class grade --covariates age" + PAINTED + " --cohort", cohort("m.png"))
                .out();

        assertThat(out).contains("unused-option", "\"paired\":true").doesNotContain("\"covariates\"");
    }

    @Test
    void glassHasNoPartInTheSharesAndARegionLeavesItOut() throws IOException {
        Path model = folder.resolve("model.json");
        Run.of(
                "maldi train --top 2 --folds 2 --dependence none" + PAINTED,
                section("a", 3),
                "--mask",
                mask(),
                "--save",
                model);
        Path next = section("b", 3);

        assertThat(Run.of("maldi predict --format json", next, "--model", model).out())
                .contains("\"shares\":[0.625,0.375]", "40 of 120", "--region");
        assertThat(Run.of("maldi predict --format csv --region stroma", next, "--model", model, "--labels", labels())
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(50)
                .allMatch(line -> line.contains(",stroma,"))
                .first()
                .asString()
                .startsWith("4,4,1,");
    }

    @Test
    void aLabelImageNamesTheValuesThatItHas() throws IOException {
        BufferedImage dots = new BufferedImage(12, 10, BufferedImage.TYPE_USHORT_GRAY);
        PIXELS.forEach(pixel -> dots.getRaster().setSample(pixel.x() - 1, pixel.y() - 1, 0, pixel.x() <= 3 ? 1 : 300));
        Path picture = folder.resolve("labels.png");
        ImageIO.write(dots, "png", picture.toFile());
        Path image = section("a", 0);

        assertThat(Run.of("maldi info --format json --colours a=1,b=300 --region b", image, "--mask", picture)
                        .number("spectra"))
                .isEqualTo(90);
        assertThat(Run.of("maldi select --colours a=1,b=2", image, "--mask", picture)
                        .err())
                .contains("the colour of b", "300, 1");
    }

    @Test
    void aRegionKeepsTheSizeOfItsImageAndOfItsTemplate() throws IOException {
        Path part = folder.resolve("part.imzML");
        Path template = folder.resolve("t.png");
        Run.of("maldi normalize --region tumour" + PAINTED, section("a", 0), "--mask", mask(), "--write", part);

        assertThat(Run.of("maldi info --format json --mz 609,630.2", part, "--template", template)
                        .out())
                .contains("\"spectra\":30", "\"width\":12", "\"height\":10", "\"mz\":[610");
        BufferedImage dots = ImageIO.read(template.toFile());
        int scale = dots.getWidth() / 12;
        IntStream.range(0, scale * scale)
                .forEach(dot -> dots.setRGB(scale + dot % scale, 2 * scale + dot / scale, 0xFFFF0000));
        ImageIO.write(dots, "png", template.toFile());
        assertThat(Mask.of(COLOURS).read(template, part))
                .containsExactly(new Section.Label(new Pixel(2, 3), 1, "tumour", ""));
        assertThat(Run.of("maldi info --mz 700", part).err()).contains("700 lies outside");
    }

    @Test
    void twoSpectraAtOnePositionAreNamedByIt() {
        Path file = folder.resolve("twice.imzML");
        ImzmlWriter.of(Spectra.of(new double[][] {{1, 2}, {3, 4}}), List.of(new Pixel(12, 10), new Pixel(12, 10)))
                .write(file);

        assertThat(Run.of("maldi info", file).out()).contains("x = 12, y = 10");
    }
}
