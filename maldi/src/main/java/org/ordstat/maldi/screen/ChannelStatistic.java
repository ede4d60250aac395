package org.ordstat.maldi.screen;

import java.util.OptionalDouble;
import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/**
 * A rank statistic of the association between one channel and the class. Several threads call it at once.
 *
 * <p>Only {@link #title} and {@link #value} must be given. Exact p-values by enumeration, and permutation p-values, follow.
 */
public interface ChannelStatistic {
    /** The built-in names are {@code auc}, {@code xi}, {@code tau-star}, {@code hoeffding} and {@code bkr}. */
    static ChannelStatistic named(String text) {
        return Provider.resolve(Services.all(ChannelStatisticProvider.class), "channel statistic", text);
    }

    /** The name for a reader, such as "AUC". */
    String title();

    /** The statistic. Both classes are present. */
    double value(Blocks blocks);

    /** How strongly a value speaks for an association. Channels are ranked, and tests reject, by this. */
    default double strength(double value) {
        return value;
    }

    /** The fewest spectra for which the statistic is defined. */
    default int leastSpectra() {
        return 2;
    }

    /** The p-value from a limit law, if there is one. {@code value} is that of the blocks, of which there are several. */
    default OptionalDouble asymptoticPValue(Blocks blocks, double value) {
        return OptionalDouble.empty();
    }
}
