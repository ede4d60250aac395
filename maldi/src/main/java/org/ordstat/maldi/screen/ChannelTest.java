package org.ordstat.maldi.screen;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.significance.PairedRanks;
import org.ordstat.maldi.significance.Plan;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.maldi.significance.Screen;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;

/** How the channels are scored and tested. */
sealed interface ChannelTest {
    String title();

    /** Empty for a test that is not on ranks. */
    Optional<Plan> plan();

    Scores ofUnits(GroupMeans units, boolean withPValues, Execution execution);

    /** What limits a selection among units. */
    Optional<Caveat> doubtOn(GroupMeans units, Adjusted adjusted);

    List<Assumption> assumes();

    /** The moderated t, or the moderated F of more than two classes. */
    record Moderated() implements ChannelTest {
        @Override
        public String title() {
            return "the moderated t";
        }

        @Override
        public Optional<Plan> plan() {
            return Optional.empty();
        }

        @Override
        public Scores ofUnits(GroupMeans units, boolean withPValues, Execution execution) {
            return Scores.of(units.moderated(), units.spectra().channels());
        }

        @Override
        public Optional<Caveat> doubtOn(GroupMeans units, Adjusted adjusted) {
            return Adjusted.inChannels(Indices.count(adjusted.selected(), units::hasZero))
                    .map(some -> Caveat.doubt(
                                    CaveatKind.NOT_NORMAL,
                                    some
                                            + "of those selected, some group's mean is 0. The logarithms are then far from normal, and the moderated t may select too much. Check them with a rank statistic.")
                            .withRemedy(Remedy.of("statistic", "auc")));
        }

        @Override
        public List<Assumption> assumes() {
            return List.of(Assumption.NORMAL_VALUES);
        }
    }

    /** A rank statistic. */
    record OfRanks(Plan own) implements ChannelTest {
        @Override
        public String title() {
            return own.statistic().title();
        }

        @Override
        public Optional<Plan> plan() {
            return Optional.of(own);
        }

        @Override
        public Scores ofUnits(GroupMeans units, boolean withPValues, Execution execution) {
            Folds.requireOneLabelEach(units.spectra(), units.labels());
            int[] all = Indices.below(units.labels().count());
            int[] channels = Indices.below(units.spectra().channels());
            Scores scores = of(units, all, channels, withPValues, execution);
            if (units.spectra().gaps().isEmpty()) {
                return scores;
            }
            for (int channel : channels) {
                double[] means = units.column(channel);
                // A pair that lacks one of its units is left out whole.
                int[] present = Indices.where(
                        all, unit -> !Double.isNaN(means[unit] + means[units.isPaired() ? unit ^ 1 : unit]));
                int positives = units.labels().subset(present).positives();
                if (positives == 0
                        || positives == present.length
                        || present.length < own.statistic().leastSpectra()) {
                    scores.leaveOut(channel);
                } else if (present.length < all.length) {
                    scores.take(channel, of(units, present, new int[] {channel}, withPValues, execution.silent()));
                }
            }
            return scores;
        }

        private Scores of(GroupMeans units, int[] rows, int[] channels, boolean withPValues, Execution execution) {
            if (units.isPaired()) {
                IntFunction<double[]> logs = i -> {
                    double[] all = units.logs(channels[i]);
                    // A channel with gaps is tested again without them.
                    return Vectors.at(rows, row -> Double.isNaN(all[row]) ? 0 : all[row]);
                };
                return new PairedRanks(own, rows.length / 2, channels.length, execution)
                        .run(logs, i -> units.isEmpty(channels[i]), withPValues);
            }
            Screen screen = new Screen(
                    own,
                    Spans.picked(units.spectra().subset(rows), channels),
                    units.labels().subset(rows),
                    execution);
            return withPValues ? screen.test() : screen.score();
        }

        @Override
        public Optional<Caveat> doubtOn(GroupMeans units, Adjusted adjusted) {
            return adjusted.tooFewUnits(units);
        }

        @Override
        public List<Assumption> assumes() {
            return List.of();
        }
    }
}
