package org.ordstat.integration.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;

/** A made-up section of 40 × 40 pixels with two classes, and channels of smooth noise on it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tissue(List<Pixel> pixels, boolean[] tumour) {
    private static final int SIDE = 40;

    /** Where the tumour lies. */
    enum Region {
        HALF((x, y) -> x > SIDE / 2),
        DISC((x, y) -> Math.hypot(x - 20.5, y - 20.5) < 13),
        STRIPES((x, y) -> (x + y) / 14 % 2 == 0),
        SPOT((x, y) -> Math.hypot(x - 14, y - 24) < 5);

        @SuppressWarnings("ImmutableEnumChecker") // The rules have no state.
        private final BiPredicate<Integer, Integer> holds;

        Region(BiPredicate<Integer, Integer> holds) {
            this.holds = holds;
        }
    }

    static Tissue whole(Region region) {
        return of(region, pixel -> true);
    }

    /** A wavy outline, a hole, and a twentieth of the pixels lost. */
    static Tissue ragged(Region region, Data data) {
        double turn = 7 * data.random.nextDouble();
        return of(
                region,
                pixel -> Math.hypot(pixel.x() - 20, pixel.y() - 20)
                                < 18 + 3 * Math.sin(turn + 5 * Math.atan2(pixel.x() - 20, pixel.y() - 20))
                        && Math.hypot(pixel.x() - 26, pixel.y() - 14) > 3
                        && data.random.nextDouble() > 0.05);
    }

    private static Tissue of(Region region, Predicate<Pixel> measured) {
        List<Pixel> pixels = IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> new Pixel(i % SIDE + 1, i / SIDE + 1))
                .filter(measured)
                .toList();
        boolean[] tumour = new boolean[pixels.size()];
        for (int row = 0; row < tumour.length; row++) {
            tumour[row] = region.holds.test(pixels.get(row).x(), pixels.get(row).y());
        }
        return new Tissue(pixels, tumour);
    }

    Labels labels() {
        return Labels.of(tumour).withPixels(pixels);
    }

    /** White noise under a normal filter with this standard deviation in pixels. Its variance is 1. */
    double[] noise(double smoothing, Data data) {
        int reach = (int) Math.ceil(3 * smoothing);
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(d -> d == 0 ? 1 : Math.exp(-d * d / (2 * smoothing * smoothing)))
                .toArray();
        double scale = Arrays.stream(weights).map(weight -> weight * weight).sum();
        int padded = SIDE + 2 * reach;
        double[] white = data.normal(padded * padded);
        double[] down = new double[padded * SIDE];
        for (int d = 0; d < weights.length; d++) {
            for (int i = 0; i < down.length; i++) {
                down[i] += weights[d] * white[i + d * padded];
            }
        }
        double[] values = new double[pixels.size()];
        for (int row = 0; row < values.length; row++) {
            int start = (pixels.get(row).y() - 1) * padded + pixels.get(row).x() - 1;
            for (int d = 0; d < weights.length; d++) {
                values[row] += weights[d] * down[start + d] / scale;
            }
        }
        return values;
    }

    /** Noise of three scales at once: each pixel's own, fine and coarse. */
    double[] roughNoise(Data data) {
        double[] own = noise(0, data);
        double[] fine = noise(1, data);
        double[] coarse = noise(4, data);
        return IntStream.range(0, own.length)
                .mapToDouble(row -> own[row] + fine[row] + 0.7 * coarse[row])
                .toArray();
    }

    /** An offset for each line of the scan, over noise of this smoothing. The lines run along the border of {@link Region#HALF}. */
    double[] streaked(double smoothing, Data data) {
        double[] offsets = data.normal(SIDE + 1);
        return plus(noise(smoothing, data), pixel -> offsets[pixel.x()]);
    }

    /** A plane of random slopes, over such noise. */
    double[] sloped(double smoothing, Data data) {
        double[] slopes = data.normal(2);
        return plus(noise(smoothing, data), pixel -> (slopes[0] * pixel.x() + slopes[1] * pixel.y()) / SIDE);
    }

    /** A rise or a fall towards the edge, over such noise. */
    double[] bowed(double smoothing, Data data) {
        double depth = data.normal(1)[0];
        return plus(
                noise(smoothing, data),
                pixel -> depth * Math.pow(Math.hypot(pixel.x() - 20.5, pixel.y() - 20.5) / 20, 2));
    }

    private double[] plus(double[] values, ToDoubleFunction<Pixel> drift) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] + drift.applyAsDouble(pixels.get(row)))
                .toArray();
    }

    double[] shifted(double[] values, double shift) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] + (tumour[row] ? shift : 0))
                .toArray();
    }

    static Spectra spectra(int channels, Supplier<double[]> channel) {
        return Spectra.of(Data.transposed(Data.rows(channels, channel)));
    }
}
