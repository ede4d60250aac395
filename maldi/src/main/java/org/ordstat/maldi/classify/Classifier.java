package org.ordstat.maldi.classify;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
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

    /** The model that gave these {@linkplain Saved#numbers numbers}, for spectra of so many channels. It refuses numbers that are damaged. */
    default Model restore(List<double[]> numbers, int channels) {
        throw new InvalidInputException("The classifier " + title() + " cannot open a saved model.");
    }

    /**
     * A model as plain data.
     *
     * @param classifier the name under which {@link #named} finds the classifier that restores it
     * @param numbers rows of finite numbers, none of them empty
     */
    record Saved(String classifier, List<double[]> numbers) {
        public Saved {
            Objects.requireNonNull(classifier, "classifier");
            numbers = List.copyOf(numbers);
        }

        @Override
        public String toString() {
            return Summary.of(this).with("classifier", classifier).toString();
        }
    }

    /** What was learnt. */
    @FunctionalInterface
    interface Model {
        /** Whether a spectrum, with the channels of the training, is of class 1. */
        boolean isPositive(double[] spectrum);

        /** For each of some spectra, the chance of class 1. It is above ½ just where {@link #isPositive} holds. Several threads call it at once. */
        default double[] probabilities(double[][] spectra) {
            synchronized (this) {
                return Vectors.ofEach(spectra, spectrum -> isPositive(spectrum) ? 1 : 0);
            }
        }

        /** Empty if the model cannot be saved. */
        default Optional<Saved> saved() {
            return Optional.empty();
        }

        /** The share of errors that the training itself estimates, as a forest does out of bag. It knows of no groups. */
        default OptionalDouble estimatedError() {
            return OptionalDouble.empty();
        }
    }
}
