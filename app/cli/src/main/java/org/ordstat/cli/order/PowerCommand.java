package org.ordstat.cli.order;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Power;
import org.ordstat.core.describe.BandReports;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "power",
        description = "The exact power of a goodness-of-fit test against contamination.",
        footer = "  ordstat order power --n 100 --dist normal --dist2 normal:mean=-1.1 --n2 27")
final class PowerCommand extends ReportingCommand {

    @Option(names = "--n", required = true, paramLabel = "N", description = "The sample size.")
    int n;

    @Option(names = "--dist2", required = true, paramLabel = "D", description = "The contaminating distribution.")
    String contamination;

    @Option(names = "--n2", paramLabel = "K", description = "How many of the values come from it.")
    @Nullable
    Integer count;

    @Option(names = "--fraction", paramLabel = "E", description = "Or the probability that each value does.")
    @Nullable
    Double fraction;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        if ((count == null) == (fraction == null)) {
            throw Sentence.refusal(
                    "Give either {n2}, the number of contaminated values, or {fraction}, the probability of each.");
        }
        Distribution law = Distribution.named(contamination);
        GoodnessOfFit test = options.test(invocation.execution());
        double share = fraction == null ? 0 : fraction;
        Power power = count == null ? test.powerAtFraction(n, law, share) : test.powerAtCount(n, law, count);
        return BandReports.of(power);
    }
}
