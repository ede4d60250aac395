package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.numerics.Lazy;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

/** A loss level, with the t distribution that fits the book's own losses. That needs no model of the factors, so it holds for any number of them. */
final class BookTail {
    /** Fewer losses say nothing of a tail. */
    private static final int LEAST_ROWS = 20;
    /** A model's probability may be this many times off the book's own. */
    private static final double TOLERATED = 10;

    final History history;
    final double level;
    private final Lazy<Optional<SkewModel>> fit;

    BookTail(History history, double level, Fitting fitting) {
        this.history = history;
        this.level = level;
        fit = new Lazy<>(() ->
                history.losses.length < LEAST_ROWS ? Optional.empty() : fitting.freeT(Rows.ofColumn(history.losses)));
    }

    OptionalDouble probability() {
        return fit.get().stream()
                .mapToDouble(model -> model.lossProbability(Portfolio.of(-1), level))
                .findFirst();
    }

    /** Holds a model's probability of the loss against the book's own. */
    List<Caveat> caveats(double logProbability) {
        return fit
                .get()
                .map(model -> model.logLossProbability(Portfolio.of(-1), level))
                .filter(own -> Math.abs(own - logProbability) > Math.log(TOLERATED))
                .map(own -> Caveat.doubt(
                        CaveatKind.POOR_TAIL_FIT,
                        "The model gives such a loss the probability " + written(logProbability)
                                + ", but a t distribution that is fitted to the book's own losses gives " + written(own)
                                + ". Go by the book's."))
                .stream()
                .toList();
    }

    private static String written(double log) {
        return Wording.chance(Math.exp(log), log / Math.log(10));
    }
}
