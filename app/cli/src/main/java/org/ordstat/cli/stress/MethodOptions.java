package org.ordstat.cli.stress;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.EstimateReports;
import org.ordstat.stress.describe.LossTail;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.skew.Family;
import picocli.CommandLine.Option;

/** How the scenario is estimated. */
final class MethodOptions {
    private static final List<String> METHODS = List.of("moments", "tail-mean", "normal", "t", "skew-normal", "skew-t");

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "moments (default), tail-mean, normal, t, skew-normal or skew-t.")
    @Nullable
    String method;

    @Option(
            names = "--df",
            paramLabel = "NU",
            description =
                    "The degrees of freedom of t and skew-t; default: fitted. With them tail-mean scales by (df - 1)/df.")
    @Nullable
    Double df;

    @Option(names = "--uncentred", description = "Scale the tail mean about 0, as the papers do.")
    boolean uncentred;

    @Option(names = "--penalized", description = "Fit skew models with the penalty that keeps the skewness finite.")
    boolean penalized;

    @Option(
            names = "--surface",
            paramLabel = "FORM",
            description = "quadratic: fit that form to --loss-column, for losses that are not linear.")
    @Nullable
    Surface surface;

    enum Surface {
        QUADRATIC
    }

    private String name() {
        return method == null ? "moments" : method.toLowerCase(Locale.ROOT);
    }

    boolean isGiven() {
        return method != null || df != null || uncentred || penalized || surface != null;
    }

    ReverseStressTest test(Invocation invocation, BookOptions book) {
        invocation.usesOnlyIf(name().startsWith("skew"), Sentence.of("without a skew {method}"), "penalized");
        if (surface != null && book.lossColumn == null) {
            throw Sentence.refusal("{surface} is fitted to {loss-column}, and needs it.");
        }
        if (surface != null || book.gamma != null) {
            if (method != null || df != null || uncentred || penalized) {
                throw Sentence.refusal(
                        "With {gamma} or {surface} the scenario is the same under every elliptical distribution. Leave out {method}, {df}, {uncentred} and {penalized}.");
            }
            return ReverseStressTest.nonlinear().withExecution(invocation.execution());
        }
        if (!METHODS.contains(name())) {
            throw new InvalidInputException(
                    "\"" + method + "\" is not a known method. Known: " + String.join(", ", METHODS) + ".");
        }
        if (uncentred && !name().equals("tail-mean")) {
            throw Sentence.refusal("{uncentred} belongs to {method tail-mean}.");
        }
        ReverseStressTest test = switch (name()) {
            case "moments" -> ReverseStressTest.moments();
            case "tail-mean" -> uncentred ? ReverseStressTest.uncentredTailMean() : ReverseStressTest.tailMean();
            default -> ReverseStressTest.of(Family.named(name()));
        };
        test = df == null ? test : test.withDegreesOfFreedom(df);
        return (penalized ? test.withPenalty() : test).withExecution(invocation.execution());
    }

    EstimateReports reports(LossTail tail, StressEstimate estimate, boolean limited) {
        return new EstimateReports(
                tail,
                estimate,
                df == null && !uncentred ? " to the level" : " by (df - 1)/df",
                df == null ? "fitted" : "given",
                limited);
    }

    boolean needsBootstrap(BookOptions book) {
        return surface != null
                || book.gamma != null
                || !List.of("moments", "tail-mean").contains(name());
    }
}
