package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * How stored spectra become the channels of a study, in plain numbers: first the axis that is normalised, and then sums over it.
 *
 * @param axis the m/z values that are normalised
 * @param layout how an image is put on them
 * @param spans the final channels
 * @param picked whether those are the peaks of a profile
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Recipe(double[] axis, Channels layout, Spans spans, boolean picked) {
    /** Two m/z values this close are the same: single precision, and four decimals, stay within it. */
    private static final double SAME_MZ = 1e-6;

    /** The ends of a peak list move with the peaks that it happens to have, so this share of the axis may lie past them. */
    private static final double UNCOVERED = 0.2;

    /** {@code axis} is a stretch of the layout's channels, and {@code mz} names the final ones. */
    public static Recipe of(Channels layout, double[] axis, @Nullable Spans peaks, double[] mz) {
        Channels cut = new Channels.Stored(axis);
        if (layout instanceof Channels.Windows all) {
            int from = Arrays.binarySearch(all.centres(), axis[0]);
            int to = from + axis.length;
            cut = new Channels.Windows(
                    axis, Arrays.copyOfRange(all.lower(), from, to), Arrays.copyOfRange(all.upper(), from, to), 1);
        } else if (layout instanceof Channels.Bins) {
            cut = layout;
        }
        return new Recipe(axis, cut, (peaks == null ? Spans.single(axis) : peaks).named(mz), peaks != null);
    }

    public double[] mz() {
        return spans.mz().clone();
    }

    /** The least or the greatest m/z of the axis that each channel sums. */
    public double[] bounds(boolean upper) {
        return Vectors.of(spans.mz().length, j -> axis[upper ? spans.ends()[j] - 1 : spans.starts()[j]]);
    }

    /** Only these final channels. Stored channels that no step reads are no longer asked for. */
    public Recipe keeping(int[] channels, boolean normalised) {
        Spans kept = spans.keeping(channels);
        if (normalised || picked || !(layout instanceof Channels.Stored)) {
            return new Recipe(axis, layout, kept, picked);
        }
        double[] needed = Vectors.pick(axis, kept.starts());
        return new Recipe(needed, new Channels.Stored(needed), Spans.single(needed), false);
    }

    /** An image on the axis. Its m/z values are too large by the factor {@code drift}. */
    public Spectra lay(PeakLists lists, double drift) {
        if (layout instanceof Channels.Stored) {
            if (!lists.hasCommonAxis()) {
                throw new InvalidInputException(
                        "The model needs its own m/z values in every spectrum, but each has others. Train it on aligned peaks or on bins.");
            }
            return lay(lists.onCommonAxis());
        }
        double slack = layout instanceof Channels.Bins bins ? bins.width() : 1e-4 * axis[axis.length - 1];
        double[] outside = Vectors.where(axis, mz -> mz < lists.leastMz() - slack || mz > lists.greatestMz() + slack);
        boolean isProfile = layout instanceof Channels.Bins bins && bins.profile();
        boolean lacksChannel = Arrays.stream(spans.mz()).anyMatch(mz -> Arrays.binarySearch(outside, mz) >= 0);
        if (outside.length > UNCOVERED * axis.length || (isProfile && lacksChannel)) {
            throw lacking(outside);
        }
        if (!(layout instanceof Channels.Bins bins)) {
            return layout.drifted(drift).of(lists);
        }
        // The bins must cover the image as well as the model.
        double first = Math.min(bins.first(), lists.firstBin(bins.width(), bins.centred()));
        double last = Math.max(bins.last(), lists.lastBin(bins.width(), bins.centred()));
        return Spans.within(
                new Channels.Bins(bins.width(), bins.centred(), bins.profile(), first, last).of(lists),
                axis[0] - slack / 2,
                axis[axis.length - 1] + slack / 2);
    }

    /** Spectra that have one axis, in any order, on this one. A profile with other m/z values is interpolated. */
    public Spectra lay(Spectra spectra) {
        double[] own = spectra.mz();
        if (Arrays.equals(own, axis)) {
            return spectra;
        }
        int[] order = RowOrder.of(own);
        double[] sorted = Vectors.pick(own, order);
        int[] nearest =
                Arrays.stream(axis).mapToInt(mz -> order[nearest(sorted, mz)]).toArray();
        double[] lacked = IntStream.range(0, axis.length)
                .filter(j -> Math.abs(own[nearest[j]] - axis[j]) > SAME_MZ * Math.abs(axis[j]))
                .mapToDouble(j -> axis[j])
                .toArray();
        if (lacked.length == 0) {
            return Spans.picked(spectra, nearest);
        }
        if (!picked || !(layout instanceof Channels.Stored) || own.length < 2 || !Arrays.equals(own, sorted)) {
            throw lacking(lacked);
        }
        // A recalibrated section ends a few samples off. It is held level there.
        double slack = 1e-3 * (axis[axis.length - 1] - axis[0]);
        double[] outside = Vectors.where(axis, mz -> mz < own[0] - slack || mz > own[own.length - 1] + slack);
        if (outside.length > 0) {
            throw lacking(outside);
        }
        return new Channels.Interpolated(Vectors.map(axis, mz -> Math.max(own[0], Math.min(own[own.length - 1], mz))))
                .of(spectra);
    }

    /** Refuses peak lists that hit hardly any of the windows. */
    public void requireHits(Spectra laid, Execution execution) {
        double[] mean = laid.mean(execution);
        double[] lacked = IntStream.range(0, axis.length)
                .filter(j -> mean[j] == 0)
                .mapToDouble(j -> axis[j])
                .toArray();
        if (lacked.length > (1 - UNCOVERED) * axis.length) {
            throw lacking(lacked);
        }
    }

    /** The median distance in ppm of these peaks from the nearest channels, within {@code reach} ppm. */
    public double offsetOf(double[] landmarks, double reach) {
        double[] offsets = Arrays.stream(landmarks)
                .map(mz -> (mz / axis[nearest(axis, mz)] - 1) * 1e6)
                .filter(ppm -> Math.abs(ppm) <= reach)
                .toArray();
        return offsets.length == 0 ? 0 : Vectors.median(offsets);
    }

    private static int nearest(double[] sorted, double mz) {
        int found = Arrays.binarySearch(sorted, mz);
        int above = Math.min(sorted.length - 1, found < 0 ? -found - 1 : found);
        return above > 0 && mz - sorted[above - 1] < sorted[above] - mz ? above - 1 : above;
    }

    private InvalidInputException lacking(double[] mz) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "The spectra lack %,d of the %,d m/z values that the model needs for its channels and its normalisation, from %.4f to %.4f.",
                mz.length,
                axis.length,
                mz[0],
                mz[mz.length - 1]));
    }

    /** The fields of a saved classifier. They are stored data: never change their meaning. */
    public Map<String, double[]> numbers() {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        numbers.put("mz", mz());
        numbers.put("starts", IntStream.of(spans.starts()).asDoubleStream().toArray());
        numbers.put("ends", IntStream.of(spans.ends()).asDoubleStream().toArray());
        numbers.put("picked", new double[] {picked ? 1 : 0});
        numbers.put("axis", axis.clone());
        if (layout instanceof Channels.Windows windows) {
            numbers.put("lower", windows.lower().clone());
            numbers.put("upper", windows.upper().clone());
        } else if (layout instanceof Channels.Bins bins) {
            numbers.put("bins", new double[] {
                bins.width(), bins.centred() ? 1 : 0, bins.profile() ? 1 : 0, bins.first(), bins.last()
            });
        }
        return numbers;
    }

    /** The inverse of {@link #numbers}. The function gives an empty array for a field that is absent. */
    public static Recipe of(Function<String, double[]> field) {
        double[] axis = sized(field, "axis", Math.max(1, field.apply("axis").length));
        double[] mz = sized(field, "mz", Math.max(1, field.apply("mz").length));
        double[] starts = sized(field, "starts", mz.length);
        double[] ends = sized(field, "ends", mz.length);
        require(
                Indices.all(
                        mz.length,
                        j -> starts[j] >= 0
                                && starts[j] < ends[j]
                                && ends[j] <= axis.length
                                && starts[j] % 1 == 0
                                && ends[j] % 1 == 0),
                "Its \"starts\" and \"ends\" must be runs of its \"axis\".");
        Channels layout = new Channels.Stored(axis);
        if (field.apply("bins").length > 0) {
            double[] bins = sized(field, "bins", 5);
            double middle = bins[1] > 0 ? 0 : 0.5;
            double first = Math.rint(axis[0] / bins[0] - middle);
            require(
                    bins[0] > 0
                            && bins[3] % 1 == 0
                            && first >= bins[3]
                            && first + axis.length - 1 <= bins[4]
                            && Indices.all(axis.length, j -> axis[j] == (first + j + middle) * bins[0]),
                    "Its \"axis\" must be the middles of its \"bins\".");
            layout = new Channels.Bins(bins[0], bins[1] > 0, bins[2] > 0, bins[3], bins[4]);
        } else if (field.apply("lower").length + field.apply("upper").length > 0) {
            double[] lower = sized(field, "lower", axis.length);
            double[] upper = sized(field, "upper", axis.length);
            require(
                    Indices.all(axis.length, j -> lower[j] <= upper[j] && (j == 0 || upper[j - 1] <= lower[j])),
                    "Its windows from \"lower\" to \"upper\" must rise.");
            layout = new Channels.Windows(axis, lower, upper, 1);
        }
        Spans spans = new Spans(
                mz,
                Arrays.stream(starts).mapToInt(j -> (int) j).toArray(),
                Arrays.stream(ends).mapToInt(j -> (int) j).toArray());
        return new Recipe(axis, layout, spans, sized(field, "picked", 1)[0] > 0);
    }

    /** A field of this many finite numbers. */
    public static double[] sized(Function<String, double[]> field, String name, int length) {
        double[] values = field.apply(name);
        require(
                values.length == length,
                "Its field \"" + name + "\" has " + values.length + " numbers, but must have " + length + ".");
        return Checks.allFinite("its field \"" + name + "\"", values.clone());
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InvalidInputException(rule);
        }
    }
}
