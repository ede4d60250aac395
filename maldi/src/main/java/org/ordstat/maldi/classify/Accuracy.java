package org.ordstat.maldi.classify;

import java.util.List;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The predictions of a cross-validation, counted by fold.
 *
 * @param folds the counts in each test fold
 * @param outOfFold each spectrum's prediction by the classifier that had not seen it
 * @param dependence spatial if the folds were blocks
 * @param assumes the conditions under which new spectra are predicted as well
 * @param caveats what limits the result
 */
public record Accuracy(
        List<Fold> folds,
        Predictions outOfFold,
        PixelDependence dependence,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public Accuracy {
        folds = List.copyOf(folds);
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public Accuracy(List<Fold> folds, List<String> warnings) {
        this(
                folds,
                new Predictions(new double[0], List.of("0", "1"), List.of(), List.of()),
                PixelDependence.NONE,
                List.of(),
                Caveat.ofWarnings(warnings));
    }

    /**
     * One test fold.
     *
     * @param channels the number of channels that the other folds selected
     * @param positives its spectra of class 1
     * @param truePositives those of them that were predicted so
     * @param negatives its spectra of class 0
     * @param trueNegatives those of them that were predicted so
     */
    public record Fold(int channels, int positives, int truePositives, int negatives, int trueNegatives) {}

    /** The share of class 1 that was recognised, over all folds. */
    public double sensitivity() {
        return (double) folds.stream().mapToInt(Fold::truePositives).sum()
                / folds.stream().mapToInt(Fold::positives).sum();
    }

    /** The share of class 0 that was recognised, over all folds. */
    public double specificity() {
        return (double) folds.stream().mapToInt(Fold::trueNegatives).sum()
                / folds.stream().mapToInt(Fold::negatives).sum();
    }

    /** The mean of sensitivity and specificity. Guessing gives ½. */
    public double balancedAccuracy() {
        return (sensitivity() + specificity()) / 2;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("balancedAccuracy", balancedAccuracy())
                .with("folds", folds.size())
                .caveats(caveats)
                .toString();
    }
}
