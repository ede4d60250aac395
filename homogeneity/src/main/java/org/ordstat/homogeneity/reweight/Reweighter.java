package org.ordstat.homogeneity.reweight;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.ratio.JointLogisticFit;
import org.ordstat.homogeneity.ratio.NormalScores;
import org.ordstat.homogeneity.ratio.QuadraticTerms;
import org.ordstat.homogeneity.ratio.ScoredEvents;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Tail;

/**
 * Corrects a simulation in all its variables at once. The log ratio of the densities is a quadratic in the variables' pooled normal
 * scores, fitted by logistic regression with a ridge. Immutable and thread-safe.
 *
 * <pre>{@code
 * JointReweighting result = Reweighter.of().reweight(variables);
 * double[] weights = result.finalWeights();
 * double ofNewEvent = result.ratio().at(1.5, 0.2);
 * }</pre>
 */
public final class Reweighter {
    static final int FOLDS = 5;
    private static final int MOST_VARIABLES = 500;
    private final Execution execution;

    private Reweighter(Execution execution) {
        this.execution = execution;
    }

    /** With five folds and the default seed. */
    public static Reweighter of() {
        return new Reweighter(Execution.defaults());
    }

    /** The seed of the folds, the threads and the listener. The result does not depend on the threads. */
    public Reweighter withExecution(Execution execution) {
        return new Reweighter(Objects.requireNonNull(execution, "execution"));
    }

    /**
     * Takes the second sample towards the first. In each sample, all variables must have the same rows and weights, and at least 10 rows.
     * There may be 500 variables; above 30 their products are left out.
     */
    public JointReweighting reweight(Variables variables) {
        List<String> names = variables.names();
        QuadraticTerms terms =
                new QuadraticTerms(Checks.count("The number of variables", names.size(), 1, MOST_VARIABLES));
        List<EventTable> tables = tables(variables);
        EventTable x = tables.get(0);
        EventTable y = tables.get(1);
        Chunks chunks = Chunks.on(execution);
        List<NormalScores> maps = chunks.map(
                "Scores",
                names.size(),
                j -> new NormalScores(Samples.merged(
                        Samples.sorted(names.get(j) + " in " + x.name, x.values(j)),
                        Samples.sorted(names.get(j) + " in " + y.name, y.values(j)))));
        ScoredEvents events = scored(x, y, maps, chunks);
        // The last fit is the test's, on the even turns.
        List<double[]> fits = chunks.map(
                "Fits",
                FOLDS + 1,
                fold -> JointLogisticFit.coefficients(
                        events, terms, events.inTurn(turn -> fold < FOLDS ? turn % FOLDS != fold : turn % 2 == 0)));
        return new HeldOutWeights(x, y, events, maps, fits.subList(0, FOLDS))
                .judged(names, events, test(x, y, events, terms, fits.get(FOLDS)), chunks);
    }

    private List<EventTable> tables(Variables variables) {
        List<List<WeightedSample>> pairs = variables.map((name, x, y) -> List.of(x, y), execution.silent());
        return Lists.of(
                2,
                side -> new EventTable(
                        side == 0 ? Samples.FIRST : Samples.SECOND,
                        variables.names(),
                        pairs.stream().map(pair -> pair.get(side)).toList()));
    }

    private ScoredEvents scored(EventTable x, EventTable y, List<NormalScores> maps, Chunks chunks) {
        double[][] scores = new double[maps.size()][x.rowOf.length + y.rowOf.length];
        chunks.forEach(maps.size(), j -> {
            double[] first = x.values(j);
            double[] second = y.values(j);
            Arrays.setAll(
                    scores[j],
                    event -> maps.get(j).of(event < first.length ? first[event] : second[event - first.length]));
        });
        return new ScoredEvents(
                scores,
                DoubleStream.concat(Arrays.stream(x.masses()), Arrays.stream(y.masses()))
                        .toArray(),
                IntStream.concat(
                                IntStream.of(x.turns(RandomStreams.stream(execution.seed(), 0))),
                                IntStream.of(y.turns(RandomStreams.stream(execution.seed(), 1))))
                        .toArray(),
                x.rowOf.length);
    }

    /** The normal scores do not know which sample an event is from. So under one law the events that the fit did not see are exchangeable. */
    private TestResult test(EventTable x, EventTable y, ScoredEvents events, QuadraticTerms terms, double[] fit) {
        int[] unseen = events.inTurn(turn -> turn % 2 == 1);
        List<WeightedSample> halves = Lists.of(2, side -> {
            EventTable table = side == 0 ? x : y;
            int[] rows = Indices.where(unseen, row -> (row < events.xCount()) == (side == 0));
            double[] logs = terms.logRatios(fit, events.scores(), rows);
            // Sorted, since the order of the events is checked on the variables themselves, where dependence
            // shows more clearly.
            int[] order = RowOrder.of(logs);
            return table.sample(Vectors.pick(logs, order), Vectors.pick(Vectors.pick(events.masses(), rows), order));
        });
        TestResult result = SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                .withTail(Tail.UPPER)
                .withExecution(execution)
                .test(halves.get(0), halves.get(1));
        List<Caveat> caveats = Lists.joined(x.dependence(), y.dependence(), result.caveats());
        return new TestResult(
                result.statistic(), result.pValue(), result.pValueError(), result.basis(), result.assumes(), caveats);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("folds", FOLDS).toString();
    }
}
