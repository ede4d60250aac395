package org.ordstat.cli.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Power;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "power",
        description = "The exact power of a goodness-of-fit test against contamination.",
        footer = "  ordstat order power --n 100 --dist normal --dist2 normal:mean=-1.1 --n2 27")
final class PowerCommand extends ReportingCommand {
    private static final int CURVE_STEPS = 25;

    @Option(names = "--n", required = true, paramLabel = "N", description = "The sample size.")
    int n;

    @Option(names = "--dist2", required = true, paramLabel = "D", description = "The contaminating distribution.")
    String contamination;

    @Option(names = "--n2", paramLabel = "K", description = "How many of the values come from it.")
    @Nullable
    Integer count;

    @Option(names = "--fraction", paramLabel = "E", description = "Or the chance that each value does.")
    @Nullable
    Double fraction;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        if ((count == null) == (fraction == null)) {
            throw Sentence.refusal(
                    "Give either {n2}, the number of contaminated values, or {fraction}, the chance of each.");
        }
        Distribution law = Distribution.named(contamination);
        GoodnessOfFit test = options.test(invocation.execution());
        double share = fraction == null ? 0 : fraction;
        Power power = count == null ? test.powerAtFraction(n, law, share) : test.powerAtCount(n, law, count);
        String who = count == null
                ? "each value has a chance of " + Wording.percent(share) + " to come"
                : Wording.count(count) + " of the values " + (count == 1 ? "comes" : "come");
        return Report.titled(options.title("test of", n))
                .show("power", "power", power.value(), "exact")
                .show("critical_value", "critical value", power.band().criticalValue())
                .qualifiedBy(power)
                .chart(() -> curve(power, count == null ? share : (double) count / n))
                .finding("If " + who + " from " + law + ", the test at the " + Wording.percent(options.alpha)
                        + " level rejects with a chance of " + Wording.percent(power.value()) + ".");
    }

    /** From no contamination to where the power is all but 1, and at least to the share that was asked for. */
    private Chart curve(Power power, double asked) {
        double widest = Math.max(asked, 4.0 / n);
        while (widest < 1 && power.atShare(widest) < 0.995) {
            widest *= 1.5;
        }
        double end = Math.min(1, widest);
        double[] shares = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> end * step / CURVE_STEPS)
                .map(share -> count == null ? share : Math.rint(share * n) / n)
                .distinct()
                .toArray();
        double unit = count == null ? 1 : n;
        return Chart.titled(
                        "Power curve",
                        count == null ? "chance that a value is contaminated" : "contaminated values",
                        "power")
                .line(
                        "exact power",
                        Arrays.stream(shares).map(share -> share * unit).toArray(),
                        Arrays.stream(shares).map(power::atShare).toArray())
                .horizontalMarks("level of the test", options.alpha)
                .highlights("as asked", new double[] {asked * unit}, new double[] {power.value()});
    }
}
