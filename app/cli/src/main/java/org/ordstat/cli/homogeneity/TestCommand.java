package org.ordstat.cli.homogeneity;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "test",
        description = "Test whether two samples come from one distribution.",
        footer = "  ordstat homogeneity test examples/data/energies.csv --group source")
final class TestCommand extends ReportingCommand {
    enum Kind {
        DIVERGENCE,
        KANAMORI,
        KS,
        WILCOXON,
        AD,
        T,
        F
    }

    @Mixin
    SampleOptions samples;

    @Option(
            names = "--test",
            paramLabel = "NAME",
            description = "divergence (default; by permutation), kanamori, ks, wilcoxon, ad, t or f.")
    Kind kind = Kind.DIVERGENCE;

    @Option(names = "--permutations", paramLabel = "B", description = "For the test divergence. Default: 9999.")
    @Nullable
    Integer permutations;

    @Option(names = "--alpha", paramLabel = "A", description = "The level. Default: 0.05.")
    double alpha = 0.05;

    @Mixin
    EstimatorOptions options;

    @Override
    protected Report run(Invocation invocation) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new InvalidInputException("--alpha is " + alpha + ", but must lie strictly between 0 and 1.");
        }
        TwoSampleTest test = test(invocation.execution());
        SamplePair pair = samples.read(invocation);
        TestResult result = test.test(pair.x, pair.y);
        boolean rejected = result.pValue() <= alpha;
        return pair.report(test.title())
                .show("statistic", "statistic", result.statistic())
                .field("p_value", result.pValue())
                .field("p_error", result.pError())
                .field("p_basis", result.basis().name().toLowerCase(Locale.ROOT))
                .line("p-value", Wording.chance(result.pValue(), Math.log10(result.pValue())), remark(result))
                .field("rejected", rejected)
                .chart(pair::distributionFunctions)
                .warnings(result.warnings())
                .warnings(unusedOptions())
                .finding((rejected ? "The samples differ" : "The test finds no difference") + " in " + subject()
                        + " at the " + Wording.percent(alpha) + " level.");
    }

    private TwoSampleTest test(Execution execution) {
        return switch (kind) {
            case DIVERGENCE -> {
                PermutationTest test = PermutationTest.of(options.estimator()).withExecution(execution);
                yield permutations == null ? test : test.withPermutations(permutations);
            }
            case KANAMORI -> options.kanamori();
            case KS -> ClassicalTest.KOLMOGOROV_SMIRNOV;
            case WILCOXON -> ClassicalTest.WILCOXON;
            case AD -> ClassicalTest.ANDERSON_DARLING;
            case T -> ClassicalTest.WELCH_T;
            case F -> ClassicalTest.VARIANCE_F;
        };
    }

    private List<String> unusedOptions() {
        boolean unused =
                kind != Kind.DIVERGENCE && (permutations != null || (kind != Kind.KANAMORI && options.anyGiven()));
        return unused ? List.of("The options of the permutation test have no effect on this test.") : List.of();
    }

    private String subject() {
        return switch (kind) {
            case WILCOXON -> "location";
            case T -> "mean";
            case F -> "variance";
            default -> "distribution";
        };
    }

    private static String remark(TestResult result) {
        return switch (result.basis()) {
            case EXACT -> "exact, given the ties";
            case PERMUTATIONS -> "by permutation, standard error " + Wording.number(result.pError(), 2);
            case ASYMPTOTIC -> "from the limit law";
            case NORMAL_THEORY -> "if both samples are normal";
        };
    }
}
