package org.ordstat.maldi.spatial;

import org.ordstat.maldi.rank.Ranker;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;

/** One channel's ranks, less the mean rank of each class, in work space that is kept between channels. */
final class Residuals {
    final double[] values;

    /** The mean rank of class 1 less that of class 0, which is n·(AUC − ½). */
    double difference;

    private final Ranker ranker;
    private final int[] classOf;
    private final int positives;

    Residuals(Labels labels) {
        values = new double[labels.count()];
        ranker = new Ranker(values.length);
        classOf = Indices.of(values.length, labels::classOf);
        positives = labels.positives();
    }

    void fill(double[] channel) {
        Chunks.stopIfInterrupted();
        ranker.rank(channel).midRanks(values);
        double ones = 0;
        for (int row = 0; row < values.length; row++) {
            ones += classOf[row] * values[row];
        }
        double[] means = {
            (values.length * (values.length + 1.0) / 2 - ones) / (values.length - positives), ones / positives
        };
        for (int row = 0; row < values.length; row++) {
            values[row] -= means[classOf[row]];
        }
        difference = means[1] - means[0];
    }
}
