package org.ordstat.homogeneity.reweight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.ratio.NormalScores;
import org.ordstat.homogeneity.ratio.QuadraticTerms;
import org.ordstat.homogeneity.ratio.ScoredEvents;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** Gives each event of y the ratio of the fit that did not see it, and judges what those weights achieve. */
final class HeldOutWeights {
    /** With a smaller share of its size left, a sample hangs on a few events. */
    private static final double LEAST_SHARE = 0.05;
    /** The chance that noise alone raises the doubt on the distance, in any variable. */
    private static final double LEVEL = 0.01;
    /** Millions of events show any misfit. One below this is no reason for doubt. */
    private static final double HARMLESS_DISTANCE = 0.01;

    private final EventTable x;
    private final EventTable y;
    /** For each event of y. */
    private final double[] factors;

    private final JointRatio ratio;

    HeldOutWeights(EventTable x, EventTable y, ScoredEvents events, List<NormalScores> maps, List<double[]> fits) {
        this.x = x;
        this.y = y;
        QuadraticTerms terms = new QuadraticTerms(maps.size());
        double[] logs = new double[y.rowOf.length];
        double[] meanFit = new double[terms.count()];
        for (int fold = 0; fold < fits.size(); fold++) {
            int own = fold;
            // No fit saw an event without a mass, so any serves it.
            int[] rows = IntStream.range(events.xCount(), events.turns().length)
                    .filter(row -> Math.floorMod(events.turns()[row], fits.size()) == own)
                    .toArray();
            double[] held = terms.logRatios(fits.get(fold), events.scores(), rows);
            IntStream.range(0, rows.length).forEach(i -> logs[rows[i] - events.xCount()] = held[i]);
            Vectors.addTo(meanFit, 1.0 / fits.size(), fits.get(fold));
        }
        double[] masses = y.masses();
        int[] massive = Indices.where(logs.length, event -> masses[event] > 0);
        double top =
                IntStream.of(massive).mapToDouble(event -> logs[event]).max().orElseThrow();
        double logMean = top
                + Math.log(IntStream.of(massive)
                                .mapToDouble(event -> masses[event] * Math.exp(logs[event] - top))
                                .sum()
                        / y.size);
        factors = Vectors.map(logs, log -> Math.min(Double.MAX_VALUE, Math.exp(log - logMean)));
        meanFit[0] -= logMean;
        ratio = new JointRatio(maps, meanFit);
    }

    JointReweighting judged(List<String> names, ScoredEvents events, TestResult test, Chunks chunks) {
        double[] xMasses = x.masses();
        double[] yMasses = y.masses();
        double[] products = Vectors.product(factors, yMasses);
        List<JointReweighting.Distances> distances = chunks.map("Distances", names.size(), j -> {
            Masses observed = Masses.of(x.name, x.sample(x.values(j), xMasses));
            return new JointReweighting.Distances(
                    names.get(j),
                    Pooled.of(observed, Masses.of(y.name, y.sample(y.values(j), yMasses)))
                            .distance(),
                    Pooled.of(observed, Masses.of(y.name, WeightedSample.ofEvents(y.values(j), products)))
                            .distance());
        });
        double effectiveSize = WeightedSample.ofEvents(y.values(0), products).size();
        List<Caveat> caveats = new ArrayList<>(caveats(distances, effectiveSize));
        if (caveats.stream().noneMatch(Caveat::isDoubt)) {
            PairCells.worst(events, products, LEVEL)
                    .ifPresent(
                            pair -> caveats.add(
                                    Caveat.doubt(
                                            CaveatKind.POOR_FIT,
                                            "Each variable fits alone, but the joint distribution of "
                                                    + names.get(pair.get(0)) + " and " + names.get(pair.get(1))
                                                    + " still differs. Add a column that describes their relation, or simulate the events that are lacking.")));
        }
        caveats.addAll(test.caveats());
        return new JointReweighting(byRow(), y.weights, effectiveSize, distances, ratio, test, caveats);
    }

    /** A row with a count has the mean of its events' factors. */
    private double[] byRow() {
        if (!y.hasCounts()) {
            return factors;
        }
        double[] means = Vectors.of(
                y.weights.length,
                row -> y.weights[row] > 0 ? 0 : ratio.at(Vectors.ofEach(y.columns, column -> column[row])));
        IntStream.range(0, factors.length)
                .forEach(event -> means[y.rowOf[event]] += factors[event] / y.weights[y.rowOf[event]]);
        return means;
    }

    private List<Caveat> caveats(List<JointReweighting.Distances> distances, double effectiveSize) {
        List<Caveat> caveats = new ArrayList<>();
        if (!new QuadraticTerms(distances.size()).hasProducts()) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.OTHER,
                            "With more than " + QuadraticTerms.MOST_WITH_PRODUCTS
                                    + " variables their products are left out, so the weights and the test pass over differences in correlation."));
        }
        if (effectiveSize < LEAST_SHARE * y.size) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.RULED_BY_FEW_VALUES,
                            "A few events carry most of the new weight, as the simulation has almost none where the data are dense. Simulate more there."));
        }
        // Weights that are worth few events must not excuse a distance that the samples themselves would show.
        double noise = Kolmogorov.criticalValue(LEVEL / distances.size())
                * Math.sqrt(1 / x.size + 1 / Math.max(effectiveSize, y.size / 4));
        List<String> unmatched = distances.stream()
                .filter(each -> each.left() > Math.max(noise, HARMLESS_DISTANCE))
                .map(JointReweighting.Distances::name)
                .toList();
        if (!unmatched.isEmpty()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.POOR_FIT,
                            "The reweighted sample still differs from the first in " + String.join(", ", unmatched)
                                    + ". Where the simulation has no events, weights cannot help, and demixing says what it lacks."));
        }
        return caveats;
    }
}
