package org.ordstat.mixture.ecme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ordstat.mixture.laws.StudentLaw;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.SerialDependence;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.slf4j.Logger;

/**
 * Maximum likelihood by ECME (Hintz, Hofert and Lemieux, section 6). An EM step moves the location and Σ; then a Newton
 * step on the likelihood itself moves the mixing parameters and the size of Σ.
 */
public final class Ecme {
    private static final Logger LOG = Logging.of(Ecme.class);

    /** On the log-likelihood that is still to be gained. */
    private static final double TOLERANCE = 1e-7;

    /** The start is a few steps of the t law with these degrees of freedom, which cannot be drawn onto a row. */
    private static final double STARTING_DF = 4;

    private static final int STARTING_STEPS = 3;

    /** A distance this small against a typical one means that the location sits on the row. */
    private static final double COLLAPSED = 1e-14;

    private final Observations data;
    private final Family family;
    private final RadialLikelihood radial;
    private final Execution execution;
    private final Chunks chunks;
    private final int free;
    private final double[] point;
    private double[] location = {};
    private double[][] scatter = {};
    private double[] distances;
    private double logDeterminant;
    private int steps;

    /** The maximum that was found. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    public record Result(
            Spec mixing,
            double[] location,
            double[][] scale,
            Map<String, Double> standardErrors,
            double logLikelihood,
            int iterations,
            boolean converged,
            List<Caveat> caveats) {}

    public Ecme(double[][] rows, Family family, Execution execution) {
        this.family = family;
        this.execution = execution;
        data = new Observations(rows);
        radial = new RadialLikelihood(family, data.dimension());
        chunks = Chunks.on(execution);
        free = family.free().size();
        point = Arrays.copyOf(family.start(), free + 1);
        distances = data.robustDistances();
    }

    public Result run(int mostIterations) {
        for (int step = 0; step < STARTING_STEPS; step++) {
            maximise(Kernel.exact(new StudentLaw(STARTING_DF), data.dimension()));
        }
        double logLikelihood = logLikelihood(radial.climb(point));
        double previousGain = Double.POSITIVE_INFINITY;
        int iterations = 0;
        boolean converged = false;
        while (!converged && iterations < mostIterations) {
            maximise(radial.kernel(point));
            double next = logLikelihood(radial.climb(point));
            if (!Double.isFinite(next)) {
                throw collapse();
            }
            double gain = next - logLikelihood;
            // Gains fall geometrically, so what is left is about gain / (1 − rate).
            converged = gain < TOLERANCE * Math.max(0.01, 1 - gain / previousGain);
            logLikelihood = next;
            previousGain = gain;
            execution.progress().advanced("Fitting", ++iterations, converged ? iterations : mostIterations);
        }
        LOG.debug(
                "{} after {} iterations: log-likelihood {}, last gain {}",
                family.spec(point),
                iterations,
                logLikelihood,
                previousGain);
        return result(logLikelihood, iterations, converged);
    }

    private double logLikelihood(double radialPart) {
        return radialPart - data.count() * (0.5 * logDeterminant + data.dimension() * Normal.LOG_ROOT_TWO_PI);
    }

    /** The EM step. */
    private void maximise(Kernel kernel) {
        double shrink = Math.exp(-point[free]);
        double[] weights = Vectors.of(data.count(), i -> kernel.weight(distances[i] * shrink));
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw collapse();
        }
        location = data.mean(weights);
        scatter = data.scatter(weights, location, chunks);
        ScaleMatrix scale = new ScaleMatrix(scatter);
        if (scale.rank() < data.dimension()) {
            throw new InvalidInputException(
                    "Column " + (scale.dependentCoordinate() + 1) + " is a linear combination of"
                            + " the others" + (steps > 0 ? " in so many rows that the fit collapses onto them" : "")
                            + ", so the likelihood has no maximum. Leave the column out.");
        }
        steps++;
        point[free] = 0;
        logDeterminant = scale.logDeterminant();
        distances = data.distances(scale, location);
        radial.setDistances(distances);
        if (steps > STARTING_STEPS && hasCollapsed(kernel)) {
            throw collapse();
        }
    }

    private int nearestRow() {
        int nearest = 0;
        for (int i = 0; i < distances.length; i++) {
            nearest = distances[i] < distances[nearest] ? i : nearest;
        }
        return nearest;
    }

    /** Either the location sits on a row where the density has a pole, or Σ shrinks to a point around repeated rows. */
    private boolean hasCollapsed(Kernel kernel) {
        double nearest = distances[nearestRow()];
        if (nearest > 1e-6) {
            return false;
        }
        double[] others = Arrays.stream(distances)
                .filter(distance -> distance > nearest)
                .sorted()
                .toArray();
        return others.length == 0
                || others[0] > 1 / COLLAPSED
                || (nearest < COLLAPSED * others[others.length / 2] && hasPole(kernel));
    }

    private static boolean hasPole(Kernel kernel) {
        return kernel.log(0) == Double.POSITIVE_INFINITY;
    }

    private InvalidInputException collapse() {
        int row = nearestRow();
        long copies = data.copiesOf(row);
        return new InvalidInputException("The fit collapses onto row " + (row + 1)
                + (copies > 1 ? ", which is repeated " + copies + " times" : "") + ": there the density of "
                + family.spec(point).name() + " mixing is unbounded, so the likelihood has no maximum. "
                + (copies > 1 ? "Leave out repeated rows, such as those of holidays, or fix" : "Fix")
                + " the parameters, or choose another mixing distribution.");
    }

    private Result result(double logLikelihood, int iterations, boolean converged) {
        Kernel kernel = radial.kernel(point);
        FitChecks checks =
                new FitChecks(data.looksUniform(), converged, iterations, kernel.isDoubtful(), hasPole(kernel));
        if (free == 1 && radial.isAtGreatest(point, 0) && family.law(family.spec(point)) instanceof StudentLaw) {
            point[0] = Double.POSITIVE_INFINITY;
            maximise(radial.kernel(point));
            return new Result(
                    family.spec(point),
                    location,
                    scatter,
                    Map.of(),
                    logLikelihood(radial.at(point)),
                    iterations,
                    converged,
                    checks.ofNormalLimit(data.count(), data.dimension()));
        }
        Map<String, Double> errors = radial.standardErrors(point);
        boolean clustered = !errors.isEmpty() && SerialDependence.isClear(distances, Vectors.sorted(distances));
        List<FitChecks.Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < free; k++) {
            String name = family.free().get(k).name();
            double widening = clustered ? radial.widening(point, k) : 1;
            errors.computeIfPresent(name, (same, error) -> error * widening);
            parameters.add(new FitChecks.Parameter(
                    name,
                    family.value(k, point[k]),
                    errors.get(name),
                    widening,
                    radial.isAtLeast(point, k) || radial.isAtGreatest(point, k)));
        }
        double factor = Math.exp(point[free]);
        for (double[] row : scatter) {
            Arrays.setAll(row, j -> row[j] * factor);
        }
        return new Result(
                family.spec(point),
                location,
                scatter,
                errors,
                logLikelihood,
                iterations,
                converged,
                checks.of(parameters, data.count(), clustered));
    }
}
