package org.ordstat.cli.maldi;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.describe.ComponentReports;
import org.ordstat.maldi.mixture.BinomialMixture;
import org.ordstat.maldi.mixture.FittedComponents;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "mixture",
        description = "Fit a mixture of scaled binomial ion counts to one channel, and with --class to each class.",
        footer = "  ordstat maldi mixture examples/data/tissue.imzML --channel 1")
final class MixtureCommand extends ReportingCommand {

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
        input.noteUnused(invocation);
        invocation.usesOnlyIf(false, Sentence.of("where no classes are compared"), "positive");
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
        Report report = ComponentReports.addTo(
                        Report.titled("Binomial mixture for " + data.channelName(channel - 1)),
                        fit,
                        components == null ? "by BIC" : "")
                .chart(() -> ComponentReports.chart(fit, intensities, totals))
                .with(file::addTo)
                .qualifiedBy(fit);
        if (Set.copyOf(read.classes()).size() < 2) {
            return report;
        }
        Labels labels = read.study(List.of()).labels();
        Map<String, FittedComponents> fits =
                model.withExecution(invocation.execution()).fitByClass(data.spectra(), labels, channel - 1);
        return ComponentReports.addClasses(report, fits, labels, intensities, totals);
    }
}
