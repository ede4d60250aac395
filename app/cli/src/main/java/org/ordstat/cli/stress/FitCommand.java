package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.Takes;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.ModelReports;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.stress.skew.SkewModelFile;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit an elliptical or skew model by maximum likelihood.",
        footer = "  ordstat stress fit examples/data/fund-returns.csv --family skew-t --test-skewness")
final class FitCommand extends ReportingCommand {

    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--family", required = true, paramLabel = "F", description = "normal, t, skew-normal or skew-t.")
    String family;

    @Option(names = "--df", paramLabel = "NU", description = "Hold the degrees of freedom at this value.")
    @Nullable
    Double df;

    @Option(names = "--penalized", description = "Subtract the penalty that keeps the skewness finite.")
    boolean penalized;

    @Option(names = "--test-skewness", description = "Add likelihood-ratio tests of every subset of the factors.")
    boolean testSkewness;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            description = "Add intervals for the parameters, from so many samples.")
    @Nullable
    Integer bootstrap;

    @Option(names = "--confidence", paramLabel = "C", description = "Of those intervals. Default: 0.95.")
    double confidence = 0.95;

    @Takes(Takes.Kind.OUTPUT)
    @Option(names = "--save", paramLabel = "FILE", description = "Write the model there, for --model.")
    @Nullable
    Path save;

    @Mixin
    SeriesInput input;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(bootstrap != null, Sentence.of("without {bootstrap}"), "confidence");
        Optional<Path> target = Optional.ofNullable(save).map(invocation::output);
        Family kind = Family.named(family);
        SkewFit procedure = SkewFit.of(kind).withExecution(invocation.execution());
        procedure = df == null ? procedure : procedure.withDegreesOfFreedom(df);
        procedure = penalized ? procedure.withPenalty() : procedure;
        Observations data = input.read(invocation, file);
        FittedModel fit = procedure.fit(data);
        SkewModel model = fit.model();
        ModelReports reports = new ModelReports(fit, kind, df != null);
        Report report = reports.of(data, penalized, procedure.aic(fit));
        if (testSkewness) {
            reports.addTests(report, procedure.testSkewness(data.rows()))
                    .caveats(procedure.skewnessCaveats(data.rows()));
        }
        if (bootstrap != null) {
            reports.addIntervals(report, procedure.bootstrap(data.rows(), model, bootstrap, confidence), confidence);
        }
        target.ifPresent(path -> SkewModelFile.save(model, path));
        return report.charts(() -> ModelReports.quantilePlots(model, data, invocation.execution()))
                .qualifiedBy(fit);
    }
}
