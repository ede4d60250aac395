package org.ordstat.cli.maldi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.mixture.BinomialMixture;
import org.ordstat.maldi.mixture.FittedComponents;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "mixture",
        description = "Fit a mixture of scaled binomial ion counts to one channel, and with --class to each class.",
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
                throw Sentence.refusal("{penalty} takes two numbers, as in 1e-6,1.");
            }
            model = model.withPenalty(penalty.values()[0], penalty.values()[1]);
        }
        SpectraFile file = new SpectraFile(input.source, invocation);
        SpectraInput read = SpectraInput.read(input, file, invocation);
        Dataset data = read.data();
        if (channel < 1 || channel > data.spectra().channels()) {
            int first = invocation.caller().firstPosition();
            throw Sentence.refusal(
                    "{channel} is {}, but the channels count from {} to {}.",
                    (channel - 1 + first),
                    first,
                    (data.spectra().channels() - 1 + first));
        }
        double[] intensities = data.spectra().channel(channel - 1);
        double[] totals = data.spectra().totals(invocation.execution());
        FittedComponents fit = model.fit(intensities, totals);
        double[] weights = each(fit, FittedComponents.Component::weight);
        double[] means = each(fit, FittedComponents.Component::mean);
        double[] variances = each(fit, FittedComponents.Component::variance);
        Report report = Report.titled("Binomial mixture for " + data.channelName(channel - 1))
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
                .with(file::addTo)
                .qualifiedBy(fit)
                .finding("A component's mean is the channel's share of the ions in its spectra.");
        if (Set.copyOf(read.classes()).size() < 2) {
            return report;
        }
        Labels labels = read.study(List.of()).labels();
        Map<String, FittedComponents> fits =
                model.withExecution(invocation.execution()).fitByClass(data.spectra(), labels, channel - 1);
        fits.forEach((name, own) -> report.line(
                        name,
                        own.components().stream()
                                .map(part -> Wording.percent(part.weight()) + " at " + Wording.number(part.mean(), 4))
                                .collect(Collectors.joining(", ")),
                        "")
                .caveats(
                        own.caveats().stream().map(caveat -> caveat.about(name)).toList()));
        return report.field(
                        "by_class",
                        fits.entrySet().stream()
                                .map(own -> fields(own.getKey(), own.getValue()))
                                .toList())
                .chart(() -> byClass(fits, labels, intensities, totals));
    }

    private static double[] each(FittedComponents fit, ToDoubleFunction<FittedComponents.Component> value) {
        return fit.components().stream().mapToDouble(value).toArray();
    }

    private static Map<String, Object> fields(String name, FittedComponents fit) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("class", name);
        fields.put("weights", each(fit, FittedComponents.Component::weight));
        fields.put("means", each(fit, FittedComponents.Component::mean));
        fields.put("variances", each(fit, FittedComponents.Component::variance));
        fields.put("log_likelihood", fit.logLikelihood());
        fields.put("bic", fit.bic());
        fields.put("converged", fit.converged());
        return fields;
    }

    private static Chart byClass(
            Map<String, FittedComponents> fits, Labels labels, double[] intensities, double[] totals) {
        DoubleSummaryStatistics range = IntStream.range(0, totals.length)
                .filter(row -> totals[row] > 0)
                .mapToDouble(row -> intensities[row] / totals[row])
                .summaryStatistics();
        double[] grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / GRID)
                .toArray();
        Chart chart = Chart.titled(
                "The classes' densities, and their difference", "intensity / sum of the spectrum", "density");
        List<double[]> densities = new ArrayList<>();
        fits.forEach((name, fit) -> {
            double[] sums = IntStream.range(0, totals.length)
                    .filter(row -> totals[row] > 0 && labels.classOf(row) == densities.size())
                    .mapToDouble(row -> totals[row])
                    .toArray();
            densities.add(density(fit.components(), grid, sums));
            chart.line(name, grid, densities.get(densities.size() - 1));
        });
        for (int index = 1; index < densities.size(); index++) {
            double[] own = densities.get(index);
            chart.dashed(
                    labels.classes().get(index) + " − " + labels.classes().get(0),
                    grid,
                    IntStream.range(0, grid.length)
                            .mapToDouble(i -> own[i] - densities.get(0)[i])
                            .toArray());
        }
        return chart;
    }

    /** That of these components together, in spectra with these sums. */
    private static double[] density(List<FittedComponents.Component> components, double[] grid, double[] sums) {
        return Arrays.stream(grid)
                .map(ratio -> IntStream.range(0, SUMS)
                                .mapToDouble(i -> sums[(int) ((long) i * sums.length / SUMS)])
                                .map(sum -> components.stream()
                                        .mapToDouble(component -> component.weightedDensity(ratio, sum))
                                        .sum())
                                .sum()
                        / SUMS)
                .toArray();
    }

    private static Chart chart(FittedComponents fit, double[] intensities, double[] totals) {
        int[] rows =
                IntStream.range(0, totals.length).filter(row -> totals[row] > 0).toArray();
        double[] ratios = Arrays.stream(rows)
                .mapToDouble(row -> intensities[row] / totals[row])
                .sorted()
                .toArray();
        double[] sums = SpectrumCharts.pick(totals, rows);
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
        fit.components()
                .forEach(component -> chart.dashed("components", grid, density(List.of(component), grid, sums)));
        return chart.line("mixture", grid, density(fit.components(), grid, sums));
    }
}
