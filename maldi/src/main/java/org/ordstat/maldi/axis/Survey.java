package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** What the first pass learns of some files: enough to lay one axis under them all. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public sealed interface Survey {
    /** Together with the survey of a later file, which is of the same kind. This one is used up. */
    Survey and(Survey later);

    /** The common axis. */
    Channels channels();

    /** The peaks by which a drift is measured; none unless peaks are aligned. */
    default double[] landmarks() {
        return new double[0];
    }

    /** The survey of the same file, with its m/z values divided by this factor. */
    default Survey without(double drift) {
        return this;
    }

    /** The form in which it is kept. */
    KeptSummaries.Entry entry();

    static Survey of(KeptSummaries.Entry entry) {
        double[] head = entry.numbers().get(0);
        return switch (entry.words().get(0)) {
            case "stored" -> new Stored(head);
            case "profile" -> new Profile(head, entry.numbers().get(1)[0] > 0);
            case "bins" -> new Bins(head[0], head[1] > 0, head[4] > 0, head[2], head[3]);
            default -> new Peaks(PeakTally.of(entry.numbers()));
        };
    }

    static Survey ofStoredAxis(PeakLists lists) {
        return new Stored(lists.onCommonAxis().mz());
    }

    /** Files that may differ in their axes, unless one is said to hold peak lists. */
    static Survey ofProfile(PeakLists lists, boolean centroided) {
        double[] mz = lists.onCommonAxis().mz();
        return new Profile(
                mz,
                !centroided && mz.length > 1 && IntStream.range(1, mz.length).allMatch(i -> mz[i - 1] < mz[i]));
    }

    static Survey ofBins(PeakLists lists, double width, boolean centred, boolean profile) {
        return new Bins(width, centred, profile, lists.firstBin(width, centred), lists.lastBin(width, centred));
    }

    /** The peaks that are in this share of the rows, and in at least two. */
    static Survey ofPeaks(PeakLists lists, int[] rows, double tolerance, double share) {
        PeakTally all = new PeakTally(tolerance);
        for (int row : rows) {
            Chunks.stopIfInterrupted();
            all.add(lists.peaksOf(row));
        }
        // 0.07 · 100 rounds to just above 7.
        return new Peaks(all.frequent(Math.max(2, (long) Math.ceil(share * rows.length * (1 - 1e-12)))));
    }

    /** The first file sets the axis, and {@link Channels.Stored} holds the others to it. */
    record Stored(double[] mz) implements Survey {
        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(List.of("stored"), List.of(mz));
        }

        @Override
        public Survey and(Survey later) {
            return this;
        }

        @Override
        public Channels channels() {
            return new Channels.Stored(mz);
        }
    }

    /** The axis of the first file, and the range that all cover. */
    record Profile(double[] mz, boolean interpolable, boolean differs, double least, double greatest)
            implements Survey {
        Profile(double[] mz, boolean interpolable) {
            this(mz, interpolable, false, mz[0], mz[mz.length - 1]);
        }

        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(List.of("profile"), List.of(mz, new double[] {interpolable ? 1 : 0}));
        }

        @Override
        public Survey and(Survey later) {
            Profile other = (Profile) later;
            Profile both = new Profile(
                    mz,
                    interpolable && other.interpolable,
                    differs || !Arrays.equals(mz, other.mz),
                    Math.max(least, other.least),
                    Math.min(greatest, other.greatest));
            if (both.differs && !both.interpolable) {
                throw new InvalidInputException(
                        "The sections up to this one differ in their m/z values, and not all are profile spectra on a rising axis. Give a tolerance in ppm for peak lists, or a bin width.");
            }
            if (both.differs && both.shared().length == 0) {
                throw new InvalidInputException("It shares no range of m/z with the sections before it.");
            }
            return both;
        }

        @Override
        public Channels channels() {
            return differs ? new Channels.Interpolated(shared()) : new Channels.Stored(mz);
        }

        private double[] shared() {
            return Vectors.where(mz, value -> value >= least && value <= greatest);
        }
    }

    record Bins(double width, boolean centred, boolean profile, double first, double last) implements Survey {
        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(
                    List.of("bins"), List.of(new double[] {width, centred ? 1 : 0, first, last, profile ? 1 : 0}));
        }

        @Override
        public Survey and(Survey later) {
            Bins other = (Bins) later;
            return new Bins(
                    width, centred, profile && other.profile, Math.min(first, other.first), Math.max(last, other.last));
        }

        @Override
        public Channels channels() {
            return new Channels.Bins(width, centred, profile, first, last);
        }
    }

    record Peaks(PeakTally tally) implements Survey {
        @Override
        public double[] landmarks() {
            return tally.landmarks(Drift.MOST_LANDMARKS);
        }

        @Override
        public Survey without(double drift) {
            return drift == 1 ? this : new Peaks(tally.without(drift));
        }

        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(List.of("peaks"), tally.numbers());
        }

        @Override
        public Survey and(Survey later) {
            tally.add(((Peaks) later).tally);
            return this;
        }

        @Override
        public Channels channels() {
            return tally.channels();
        }
    }
}
