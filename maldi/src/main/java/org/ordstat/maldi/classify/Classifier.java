package org.ordstat.maldi.classify;

import java.util.OptionalDouble;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** A way to learn the class from the intensities of a few channels. */
public interface Classifier {
    /** The built-in name is {@code forest}, with the parameters {@code trees} and {@code mtry}. */
    static Classifier named(String text) {
        return Provider.resolve(Services.all(ClassifierProvider.class), "classifier", text);
    }

    /** The name for a reader, such as "random forest". */
    String title();

    /** Learns from spectra of both classes. Anything random follows from the seed of {@code execution}. */
    Model train(Spectra spectra, Labels labels, Execution execution);

    /** What was learnt. */
    @FunctionalInterface
    interface Model {
        /** Whether a spectrum, with the channels of the training, is of class 1. */
        boolean isPositive(double[] spectrum);

        /** The share of errors that the training itself estimates, as a forest does out of bag. It knows of no groups. */
        default OptionalDouble estimatedError() {
            return OptionalDouble.empty();
        }
    }
}
