package org.ordstat.timeseries.describe;

import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.NullModel;

/** What was tested, and in which series. {@code valuesName} is what an axis calls its values. */
public record Subject(DataRows data, String valuesName, String feature, boolean centred, NullModel nullModel) {
    /** For a sentence. */
    String name() {
        return feature.equalsIgnoreCase("absolute") ? "volatility" : feature;
    }

    /** Whether each stretch is measured about its own centre. */
    boolean findsCentres() {
        return Feature.named(feature).isSigned() || feature.strip().equalsIgnoreCase("mad");
    }

    boolean allowsForClusters() {
        return nullModel == NullModel.GARCH;
    }

    Report lead(String title) {
        return Report.titled(title)
                .field("column", data.names().get(0))
                .field("n", data.size())
                .field("null", Wording.word(nullModel))
                .caveats(data.caveats());
    }
}
