package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.InvalidInputException;

/** What the first pass learns of some files: enough to lay one axis under them all. */
public abstract class Survey {
    private Survey() {}

    /** Takes in the survey of a later file, which is of the same kind. */
    public abstract void add(Survey later);

    /** The common axis. */
    public abstract Channels channels();

    /** The peaks by which a drift is measured; none unless peaks are aligned. */
    public double[] landmarks() {
        return new double[0];
    }

    /** The survey of the same file, with its m/z values divided by this factor. */
    public Survey without(double drift) {
        return this;
    }

    /** The form in which it is kept. */
    public abstract KeptSummaries.Entry entry();

    public static Survey of(KeptSummaries.Entry entry) {
        double[] head = entry.numbers().get(0);
        return switch (entry.words().get(0)) {
            case "stored" -> new Stored(head);
            case "profile" -> new Profile(head, entry.numbers().get(1)[0] > 0);
            case "bins" -> new Bins(head[0], head[1] > 0, head[4] > 0, head[2], head[3]);
            default -> new Peaks(PeakTally.of(entry.numbers()));
        };
    }

    public static Survey ofStoredAxis(PeakLists lists) {
        return new Stored(lists.onCommonAxis().mz());
    }

    /** Files that may differ in their axes, unless one is said to hold peak lists. */
    public static Survey ofProfile(PeakLists lists, boolean centroided) {
        double[] mz = lists.onCommonAxis().mz();
        return new Profile(
                mz,
                !centroided && mz.length > 1 && IntStream.range(1, mz.length).allMatch(i -> mz[i - 1] < mz[i]));
    }

    public static Survey ofBins(PeakLists lists, double width, boolean centred, boolean profile) {
        return new Bins(width, centred, profile, lists.firstBin(width, centred), lists.lastBin(width, centred));
    }

    /** The peaks that are in this share of the rows, and in at least two. */
    public static Survey ofPeaks(PeakLists lists, int[] rows, double tolerance, double share) {
        PeakTally all = new PeakTally(tolerance);
        for (int row : rows) {
            Chunks.stopIfInterrupted();
            all.add(lists.peaksOf(row));
        }
        // 0.07 · 100 rounds to just above 7.
        return new Peaks(all.frequent(Math.max(2, (long) Math.ceil(share * rows.length * (1 - 1e-12)))));
    }

    private static final class Stored extends Survey {
        private final double[] mz;

        Stored(double[] mz) {
            this.mz = mz;
        }

        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(List.of("stored"), List.of(mz));
        }

        /** The first file sets the axis, and {@link Channels.Stored} holds the others to it. */
        @Override
        public void add(Survey later) {}

        @Override
        public Channels channels() {
            return new Channels.Stored(mz);
        }
    }

    private static final class Profile extends Survey {
        private final double[] mz;
        private boolean interpolable;
        private boolean differs;
        private double least;
        private double greatest;

        Profile(double[] mz, boolean interpolable) {
            this.mz = mz;
            this.interpolable = interpolable;
            least = mz[0];
            greatest = mz[mz.length - 1];
        }

        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(List.of("profile"), List.of(mz, new double[] {interpolable ? 1 : 0}));
        }

        @Override
        public void add(Survey later) {
            Profile other = (Profile) later;
            interpolable &= other.interpolable;
            differs |= !Arrays.equals(mz, other.mz);
            least = Math.max(least, other.least);
            greatest = Math.min(greatest, other.greatest);
            if (differs && !interpolable) {
                throw new InvalidInputException(
                        "The sections up to this one differ in their m/z values, and not all are profile spectra on a rising axis. Give a tolerance in ppm for peak lists, or a bin width.");
            }
            if (differs && shared().length == 0) {
                throw new InvalidInputException("It shares no range of m/z with the sections before it.");
            }
        }

        @Override
        public Channels channels() {
            return differs ? new Channels.Interpolated(shared()) : new Channels.Stored(mz);
        }

        private double[] shared() {
            return Arrays.stream(mz)
                    .filter(value -> value >= least && value <= greatest)
                    .toArray();
        }
    }

    private static final class Bins extends Survey {
        private final double width;
        private final boolean centred;
        private boolean profile;
        private double first;
        private double last;

        Bins(double width, boolean centred, boolean profile, double first, double last) {
            this.profile = profile;
            this.width = width;
            this.centred = centred;
            this.first = first;
            this.last = last;
        }

        @Override
        public KeptSummaries.Entry entry() {
            return new KeptSummaries.Entry(
                    List.of("bins"), List.of(new double[] {width, centred ? 1 : 0, first, last, profile ? 1 : 0}));
        }

        @Override
        public void add(Survey later) {
            profile &= ((Bins) later).profile;
            first = Math.min(first, ((Bins) later).first);
            last = Math.max(last, ((Bins) later).last);
        }

        @Override
        public Channels channels() {
            return new Channels.Bins(width, centred, profile, first, last);
        }
    }

    private static final class Peaks extends Survey {
        private final PeakTally tally;

        Peaks(PeakTally tally) {
            this.tally = tally;
        }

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
        public void add(Survey later) {
            tally.add(((Peaks) later).tally);
        }

        @Override
        public Channels channels() {
            return tally.channels();
        }
    }
}
