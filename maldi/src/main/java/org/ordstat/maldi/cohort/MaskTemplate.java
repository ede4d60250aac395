package org.ordstat.maldi.cohort;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * A picture of a section to paint a {@link Mask} on. Immutable.
 *
 * <pre>{@code
 * MaskTemplate.of(image.width(), image.height(), image.pixels()).write(png, List.of(image.totals()));
 * }</pre>
 */
public final class MaskTemplate {
    /** Small images are enlarged to about so many dots a side, for a brush. */
    private static final int SIDE = 800;
    /** Red, green and blue stay within these, so that no dot has a full colour, such as #ff0000, before it is painted. */
    private static final int DARKEST = 16;

    private static final int BRIGHTEST = 239;
    /** A few hot pixels would leave all others dark. */
    private static final double SATURATED = 0.99;

    private final int width;
    private final int height;
    private final List<Pixel> pixels;

    private MaskTemplate(int width, int height, List<Pixel> pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** For an image of this size, whose spectra lie at these pixels of one slice. */
    public static MaskTemplate of(int width, int height, List<Pixel> pixels) {
        Checks.count("The number of pixels", pixels.size(), 1, Integer.MAX_VALUE);
        for (Pixel pixel : pixels) {
            Checks.count("A pixel's x", pixel.x(), 1, width);
            Checks.count("A pixel's y", pixel.y(), 1, height);
        }
        Checks.count("The number of dots in a template", (long) width * height, 1, Mask.MOST_DOTS);
        return new MaskTemplate(width, height, List.copyOf(pixels));
    }

    /** Writes a PNG file of ion images, each with one value a pixel. One is grey; several get a hue each, with three red, green and blue. */
    public void write(Path picture, List<double[]> images) {
        if (!picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InvalidInputException(picture + " cannot be written: the name of a template must end in .png.");
        }
        Checks.count("The number of ion images", images.size(), 1, Integer.MAX_VALUE);
        float[][] light = new float[3][pixels.size()];
        for (int index = 0; index < images.size(); index++) {
            add(images.get(index), Color.HSBtoRGB((float) index / images.size(), images.size() == 1 ? 0 : 1, 1), light);
        }
        int scale = Math.max(1, SIDE / Math.max(width, height));
        BufferedImage dots = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_ARGB);
        int[] square = new int[scale * scale];
        for (int row = 0; row < pixels.size(); row++) {
            int argb = 0xFF;
            for (float[] primary : light) {
                argb = (argb << 8) | (DARKEST + Math.round(primary[row] * (BRIGHTEST - DARKEST)));
            }
            Arrays.fill(square, argb);
            dots.setRGB(
                    (pixels.get(row).x() - 1) * scale,
                    (pixels.get(row).y() - 1) * scale,
                    scale,
                    scale,
                    square,
                    0,
                    scale);
        }
        Mask.save(dots, picture);
    }

    private void add(double[] image, int hue, float[][] light) {
        Checks.count("The number of values in an ion image", image.length, pixels.size(), pixels.size());
        double least = Vectors.min(Checks.allFinite("an ion image", image));
        double top = Vectors.quantile(image, SATURATED);
        double range = (top > least ? top : Vectors.max(image)) - least;
        for (int primary = 0; range > 0 && primary < light.length; primary++) {
            double part = ((hue >> (16 - 8 * primary)) & 0xFF) / 255.0;
            for (int row = 0; row < image.length; row++) {
                light[primary][row] =
                        (float) Math.max(light[primary][row], part * Math.min(1, (image[row] - least) / range));
            }
        }
    }

    @Override
    public String toString() {
        return Summary.of(this).with("width", width).with("height", height).toString();
    }
}
