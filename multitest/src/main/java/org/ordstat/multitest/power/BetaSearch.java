package org.ordstat.multitest.power;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.multitest.crossing.Outcomes;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.rule.StandardTests;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.Spec;

/**
 * The least β at which m₀ Σ (tᵢ/i) P(R = i) is at most α for every m₀, with R the rejections when the false hypotheses
 * and one true null have the p-value 0 (Finner, Gontscharuk and Dickhaus).
 *
 * <p>The sum falls as β grows, so an m₀ that has passed once is never looked at again.
 */
final class BetaSearch {
    private static final double SLACK = 1e-12;
    private static final int GLANCE = 64;

    private final int m;
    private final int order;
    private final double alpha;
    private final OrderStatisticLaw engine;
    private final Execution execution;
    private final MultipleTestProvider tests = new StandardTests();
    private double beta;
    private int worst;

    BetaSearch(int m, int order, double alpha, OrderStatisticLaw engine, Execution execution) {
        this.m = m;
        this.order = order;
        this.alpha = alpha;
        this.engine = engine;
        this.execution = execution;
        // Below this, t₁ alone is too large when all nulls are true.
        beta = 1 - alpha;
        worst = m;
    }

    CalibratedCurve least() {
        // A glance at some m₀ brings β close, so that few fail when all are tried.
        satisfy(IntStream.rangeClosed(0, GLANCE)
                .map(i -> (int) Math.round(Math.pow(m, (double) i / GLANCE)))
                .distinct()
                .toArray());
        satisfy(IntStream.rangeClosed(1, m).toArray());
        return new CalibratedCurve(beta, worst, order == m);
    }

    private void satisfy(int[] trueNulls) {
        int[] open = trueNulls;
        while (open.length > 0) {
            int[] tried = open;
            double[] critical = critical(beta);
            List<Double> rates =
                    Chunks.on(execution).map("Dirac-uniform models", tried.length, i -> fdr(critical, tried[i]));
            open = IntStream.range(0, tried.length)
                    .filter(i -> rates.get(i) > alpha + SLACK)
                    .map(i -> tried[i])
                    .toArray();
            if (open.length > 0) {
                worst = tried[rates.indexOf(Collections.max(rates))];
                raise();
            }
        }
    }

    private void raise() {
        double tooSmall = beta;
        while (fdr(critical(beta), worst) > alpha) {
            tooSmall = beta;
            beta *= 2;
        }
        while (beta - tooSmall > 1e-10 * beta) {
            double middle = (tooSmall + beta) / 2;
            if (fdr(critical(middle), worst) > alpha) {
                tooSmall = middle;
            } else {
                beta = middle;
            }
        }
    }

    private double[] critical(double trial) {
        return Procedure.of(tests.create(Spec.parse("aorc:beta=" + trial)))
                .withAlpha(alpha)
                .criticalValues(m);
    }

    private double fdr(double[] critical, int trueNulls) {
        Outcomes outcomes = new Outcomes(
                rank -> new Checkpoint(Chance.of(critical[rank - 1]), Chance.ONE, rank),
                order,
                new FixedGroups(trueNulls - 1, m - trueNulls + 1),
                1e-14,
                engine,
                execution.silent().withThreads(1));
        return trueNulls
                * outcomes.rows().stream()
                        .filter(row -> row.rejections() > 0)
                        .mapToDouble(row -> critical[row.rejections() - 1] / row.rejections() * row.chance())
                        .sum();
    }
}
