package org.ordstat.cli.mixture;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.distribution.DistanceLaw;
import org.ordstat.mixture.distribution.Values;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "distance",
        description = "The law of the squared Mahalanobis distance.",
        footer = "  ordstat mixture distance --mixing pareto:alpha=2.5 --dimension 10 --at 20,100 --probabilities 0.99")
final class DistanceCommand extends ReportingCommand {
    @Option(names = "--at", paramLabel = "X,X", description = "Where to give the distribution function and density.")
    @Nullable
    NumberList at;

    @Option(names = "--probabilities", paramLabel = "P,P", description = "The quantiles to give.")
    @Nullable
    NumberList probabilities;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        if (at == null && probabilities == null) {
            throw Sentence.refusal("Give {at}, {probabilities} or both.");
        }
        DistanceLaw law = model.distanceLaw(invocation);
        double[] points = at == null ? new double[0] : at.values();
        double[] levels = probabilities == null ? new double[0] : probabilities.values();
        Values quantiles = law.quantile(levels);
        double[] all = DoubleStream.concat(Arrays.stream(points), Arrays.stream(quantiles.toArray()))
                .toArray();
        Values cdf = law.cdf(all);
        Values survival = law.survival(all);
        Values logDensity = law.logDensity(all);
        return Report.titled("Law of the squared Mahalanobis distance")
                .field("at", points)
                .field("cdf", Arrays.copyOf(cdf.toArray(), points.length))
                .field("sf", Arrays.copyOf(survival.toArray(), points.length))
                .field("log_density", Arrays.copyOf(logDensity.toArray(), points.length))
                .field("probabilities", levels)
                .field("quantile", quantiles.toArray())
                .table(ResultTable.ofRows(all.length)
                        .column("distance", all)
                        .column("cdf", cdf::get)
                        .column("sf", survival::get)
                        .column("log_density", logDensity::get)
                        .shownInText())
                .chart(() -> chart(law, all, survival))
                .caveats(model.caveats())
                .qualifiedBy(quantiles)
                .qualifiedBy(cdf)
                .qualifiedBy(survival)
                .qualifiedBy(logDensity)
                .finding("The squared distance exceeds " + Wording.number(all[0]) + " with a chance of "
                        + Wording.number(survival.get(0), 3) + ".");
    }

    private static Chart chart(DistanceLaw law, double[] asked, Values survival) {
        double[] tails = IntStream.rangeClosed(-15, 40)
                .mapToDouble(k -> 1 / (1 + Math.exp(0.3 * k)))
                .toArray();
        double[] distances = law.quantile(
                        Arrays.stream(tails).map(tail -> 1 - tail).toArray())
                .toArray();
        // A logarithmic axis has no place for 0.
        int[] shown = IntStream.range(0, asked.length)
                .filter(i -> asked[i] > 0 && survival.get(i) > 0)
                .toArray();
        return Chart.titled("Upper tail", "squared distance", "chance of a greater one")
                .logX()
                .logY()
                .line("survival function", distances, tails)
                .highlights(
                        "asked for",
                        IntStream.of(shown).mapToDouble(i -> asked[i]).toArray(),
                        IntStream.of(shown).mapToDouble(survival::get).toArray());
    }
}
