package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.mixture.BinomialMixture;
import org.ordstat.maldi.mixture.FittedComponents;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "mixture",
        description = "Fit a mixture of scaled binomial ion counts to one channel.",
        footer = "  ordstat maldi mixture examples/data/tissue.imzML --channel 1")
final class MixtureCommand extends ReportingCommand {
    private static final int GRID = 300;

    /** The fitted density is averaged over about this many of the spectra's sums. */
    private static final int SUMS = 200;

    @Mixin
    SpectraOptions input;

    @Takes(Takes.Kind.POSITION)
    @Option(names = "--channel", required = true, paramLabel = "J", description = "The channel, counted from 1.")
    int channel;

    @Option(names = "--components", paramLabel = "K", description = "Default: the number with the best BIC.")
    @Nullable
    Integer components;

    @Option(
            names = "--penalty",
            paramLabel = "A,B",
            description = "The penalty on small variances. Default: 1e-4 of the pooled variance, and 1.")
    @Nullable
    NumberList penalty;

    @Override
    protected Report run(Invocation invocation) {
        BinomialMixture model = components == null ? BinomialMixture.ofBestBic() : BinomialMixture.of(components);
        if (penalty != null) {
            if (penalty.values().length != 2) {
                throw new InvalidInputException("--penalty takes two numbers, as in 1e-6,1.");
            }
            model = model.withPenalty(penalty.values()[0], penalty.values()[1]);
        }
        Dataset data = input.read(invocation);
        if (channel < 1 || channel > data.spectra().channels()) {
            int first = invocation.caller().firstPosition();
            throw new InvalidInputException("--channel is " + (channel - 1 + first) + ", but the channels count from "
                    + first + " to " + (data.spectra().channels() - 1 + first) + ".");
        }
        double[] intensities = data.spectra().channel(channel - 1);
        double[] totals = data.spectra().totals(invocation.execution());
        FittedComponents fit = model.fit(intensities, totals);
        double[] weights = fit.components().stream()
                .mapToDouble(FittedComponents.Component::weight)
                .toArray();
        double[] means = fit.components().stream()
                .mapToDouble(FittedComponents.Component::mean)
                .toArray();
        double[] variances = fit.components().stream()
                .mapToDouble(FittedComponents.Component::variance)
                .toArray();
        return Report.titled("Binomial mixture for " + data.channelName(channel - 1))
                .show("components", "components", weights.length, components == null ? "by BIC" : "")
                .field("weights", weights)
                .field("means", means)
                .field("variances", variances)
                .show("log_likelihood", "log-likelihood", fit.logLikelihood())
                .show("bic", "BIC", fit.bic())
                .show("converged", "converged", fit.converged(), Wording.count(fit.iterations(), "step"))
                .table(ResultTable.ofRows(weights.length)
                        .column("weight", weights)
                        .column("mean", means)
                        .column("variance", variances)
                        .shownInText())
                .chart(() -> chart(fit, intensities, totals))
                .with(input::addTo)
                .qualifiedBy(fit)
                .finding("A component's mean is the channel's share of the ions in its spectra.");
    }

    private static Chart chart(FittedComponents fit, double[] intensities, double[] totals) {
        int[] rows =
                IntStream.range(0, totals.length).filter(row -> totals[row] > 0).toArray();
        double[] ratios = Arrays.stream(rows)
                .mapToDouble(row -> intensities[row] / totals[row])
                .sorted()
                .toArray();
        double[] sums = IntStream.range(0, SUMS)
                .mapToDouble(i -> totals[rows[(int) ((long) i * rows.length / SUMS)]])
                .toArray();
        int bins = (int) Math.min(80, Math.ceil(Math.sqrt(ratios.length)));
        double range = ratios[ratios.length - 1] - ratios[0];
        double[] heights = new double[bins + 1];
        for (double ratio : ratios) {
            heights[Math.min(bins - 1, (int) ((ratio - ratios[0]) / range * bins))] += bins / range / ratios.length;
        }
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> ratios[0] + range * i / bins)
                .toArray();
        double[] grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> ratios[0] + range * i / GRID)
                .toArray();
        Chart chart = Chart.titled("The channel's share of the ions", "intensity / sum of the spectrum", "density")
                .steps("data", edges, heights);
        double[] mixture = new double[grid.length];
        for (FittedComponents.Component component : fit.components()) {
            double[] density = Arrays.stream(grid)
                    .map(ratio -> Arrays.stream(sums)
                                    .map(sum -> component.weightedDensity(ratio, sum))
                                    .sum()
                            / SUMS)
                    .toArray();
            Arrays.setAll(mixture, i -> mixture[i] + density[i]);
            chart.dashed("components", grid, density);
        }
        return chart.line("mixture", grid, mixture);
    }
}
