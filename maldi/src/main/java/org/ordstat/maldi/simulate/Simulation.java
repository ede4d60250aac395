package org.ordstat.maldi.simulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * Simulates von Schroeder's model (4.21): an intensity is a scaled count from a mixture of two binomials.
 *
 * <p>Markers rise and fall in turn in the tumour, by equal amounts, so that an even number of them leaves the total ion
 * count alone. Otherwise dividing by it would make every channel a weak marker.
 */
public final class Simulation {
    private static final int MOST_PIXELS = 4_000_000;
    private static final int MOST_CHANNELS = 1_000_000;
    private static final int GROUPS = 4;
    private static final double INTENSITY_OF_AN_ION = 0.25;

    /** The factors on a spectrum's number of ions. */
    private static final double[] YIELDS = {0.8, 0.9, 1, 1.1, 1.2};

    /** A channel that is no marker expects 1 to this many ions. */
    private static final int LEVELS = 60;

    private static final int MARKER_LEVEL = 20;

    private final int width;
    private final int height;
    private final int channels;
    private final int markers;
    private final double effect;
    private final Execution execution;

    private Simulation(int width, int height, int channels, int markers, double effect, Execution execution) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.markers = markers;
        this.effect = effect;
        this.execution = execution;
    }

    /** An image of this many pixels and channels. Ten channels are markers, if it has that many. */
    public static Simulation of(int width, int height, int channels) {
        Checks.count("The width", width, 1, MOST_PIXELS);
        Checks.count("The height", height, 2, MOST_PIXELS);
        Checks.count("The number of pixels", (long) width * height, 2, MOST_PIXELS);
        Checks.count("The number of channels", channels, 1, MOST_CHANNELS);
        return new Simulation(width, height, channels, Math.min(10, channels), 0.25, Execution.defaults());
    }

    /** The number of channels in which the two tissues differ. */
    public Simulation withMarkers(int markers) {
        Checks.count("The number of markers", markers, 0, channels);
        return new Simulation(width, height, channels, markers, effect, execution);
    }

    /** The share by which a marker rises or falls in the tumour; 0.25 by default. */
    public Simulation withEffect(double effect) {
        return new Simulation(width, height, channels, markers, Checks.level("The effect", effect), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Simulation withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Simulation(width, height, channels, markers, effect, execution);
    }

    /** One image with both tissues, which follows from the execution's seed. */
    public SimulatedImage simulate() {
        return simulate(-1, null);
    }

    /**
     * The section of one patient of a cohort, with both tissues. All patients have the same markers.
     *
     * @param patient counted from 0
     * @param patientEffect the standard deviation of the logarithm of the patient's own factor on each channel
     * @param drift the section's m/z values are all off by one amount, uniform within this many ppm either way
     */
    public SimulatedImage simulateSection(int patient, double patientEffect, double drift) {
        return ofPatient(patient, null, patientEffect, drift);
    }

    /** The same with one tissue alone. */
    public SimulatedImage simulateSection(int patient, double patientEffect, double drift, boolean tumour) {
        return ofPatient(patient, tumour, patientEffect, drift);
    }

    private SimulatedImage ofPatient(int patient, @Nullable Boolean tissue, double patientEffect, double drift) {
        Checks.count("The index of the patient", patient, 0, Integer.MAX_VALUE - 1);
        if (!(patientEffect >= 0 && patientEffect <= 5 && drift >= 0 && drift <= 10_000)) {
            throw new InvalidInputException(
                    "The patient effect must be from 0 to 5, and the drift from 0 to 10,000 ppm, but they are "
                            + patientEffect + " and " + drift + ".");
        }
        SimulatedImage plain = simulate(patient, tissue);
        UniformRandomProvider random = RandomStreams.stream(execution.seed(), -3 - 2L * patient);
        double stretch = 1 + drift * 1e-6 * (2 * random.nextDouble() - 1);
        double[] factors = new double[channels];
        // Box and Muller's normal values.
        Arrays.setAll(
                factors,
                j -> StrictMath.exp(patientEffect
                        * Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                        * StrictMath.cos(2 * Math.PI * random.nextDouble())));
        Spectra spectra = Spectra.of(
                plain.pixels().size(), Vectors.map(plain.spectra().mz(), mz -> mz * stretch), (row, from, to, into) -> {
                    plain.spectra().read(row, from, to, into);
                    for (int j = from; j < to; j++) {
                        into[j - from] *= factors[j];
                    }
                });
        return new SimulatedImage(
                spectra,
                plain.pixels(),
                plain.labels().withGroups(Collections.nCopies(spectra.count(), "P" + (patient + 1))),
                plain.markers());
    }

    /** The patient is -1 outside a cohort. Without a tissue, the image has both. */
    private SimulatedImage simulate(int patient, @Nullable Boolean tissue) {
        UniformRandomProvider random = RandomStreams.stream(execution.seed(), -1);
        int[] shuffled = Indices.below(channels);
        Shuffles.front(shuffled, markers, random);
        List<Integer> planted =
                Arrays.stream(shuffled, 0, markers).sorted().boxed().toList();
        int[] stroma = new int[channels];
        // A falling baseline with a few peaks.
        Arrays.setAll(stroma, j -> random.nextInt(20) == 0 ? 15 + random.nextInt(LEVELS - 14) : 8 - 7 * j / channels);
        planted.forEach(channel -> stroma[channel] = MARKER_LEVEL);
        int[] tumour = stroma.clone();
        for (int i = 0; i < markers; i++) {
            tumour[planted.get(i)] = LEVELS + 1 + i % 2;
        }
        IonCounts[][] laws = laws(Math.max(10 * LEVELS, Arrays.stream(stroma).sum()));

        List<Pixel> pixels = Lists.of(width * height, i -> new Pixel(i % width + 1, i / width + 1));
        boolean[] inTumour = new boolean[pixels.size()];
        int[] yields = new int[pixels.size()];
        long[] seeds = new long[pixels.size()];
        UniformRandomProvider own = patient < 0 ? random : RandomStreams.stream(execution.seed(), -2 - 2L * patient);
        for (int row = 0; row < seeds.length; row++) {
            double wave = Math.sin(2 * Math.PI * GROUPS * (pixels.get(row).x() - 0.5) / width);
            inTumour[row] = tissue != null ? tissue : pixels.get(row).y() - 0.5 > height * (0.5 + wave / 8);
            yields[row] = own.nextInt(YIELDS.length);
            seeds[row] = own.nextLong();
        }
        double[] mz = Vectors.of(channels, j -> 600 + j / 4.0);
        Spectra spectra = Spectra.of(seeds.length, mz, (row, from, to, into) -> {
            int[] levels = inTumour[row] ? tumour : stroma;
            IonCounts[] byLevel = laws[yields[row]];
            for (int j = from; j < to; j++) {
                into[j - from] = INTENSITY_OF_AN_ION * byLevel[levels[j]].draw(seeds[row], j);
            }
        });
        List<String> names = IntStream.rangeClosed(1, GROUPS)
                .mapToObj(group -> "core" + group)
                .toList();
        List<String> groups = pixels.stream()
                .map(pixel -> names.get((pixel.x() - 1) * GROUPS / width))
                .toList();
        return new SimulatedImage(spectra, pixels, Labels.of(inTumour).withGroups(groups), planted);
    }

    /** By yield and level. The two levels past the last are those of a rising and of a falling marker. */
    private IonCounts[][] laws(int ions) {
        IonCounts[][] laws = new IonCounts[YIELDS.length][LEVELS + 3];
        for (int i = 0; i < YIELDS.length; i++) {
            int trials = (int) (YIELDS[i] * ions);
            Arrays.setAll(laws[i], level -> {
                double expected =
                        level <= LEVELS ? level : MARKER_LEVEL * (level == LEVELS + 1 ? 1 + effect : 1 - effect);
                return new IonCounts(trials, expected / ions);
            });
        }
        return laws;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("width", width)
                .with("height", height)
                .with("channels", channels)
                .with("markers", markers)
                .with("effect", effect)
                .toString();
    }
}
