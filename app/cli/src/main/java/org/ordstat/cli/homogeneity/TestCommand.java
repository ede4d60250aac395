package org.ordstat.cli.homogeneity;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.describe.TestReports;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.ExponentialTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.TestedVariable;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.homogeneity.twosample.VariableTests;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Tail;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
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
        F,
        EXPONENTIAL
    }

    @Mixin
    SampleOptions samples;

    @Option(
            names = "--test",
            paramLabel = "NAME",
            description =
                    "divergence (default; by permutation), kanamori, ks (default with weights or counts), wilcoxon, ad, t, f or exponential.")
    @Nullable
    Kind chosen;

    @Option(
            names = "--alternative",
            paramLabel = "SIDE",
            description = "two-sided (default), less or greater: that x tends to be so. Not for ad or a divergence.")
    String alternative = "two-sided";

    @Option(names = "--p-value", paramLabel = "HOW", description = "auto (default), exact, permutation or asymptotic.")
    SampleComparison.Method pValues = SampleComparison.Method.AUTO;

    @Option(
            names = "--permutations",
            paramLabel = "B",
            description = "The number of random splits, where they are used. Default: 9999.")
    @Nullable
    Integer permutations;

    @Option(names = "--alpha", paramLabel = "A", description = "The level. Default: 0.05.")
    double alpha = 0.05;

    @Mixin
    EstimatorOptions options;

    @Mixin
    VariablesOption many;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "With --columns, the multiple test: holm (default), bh and others.")
    String method = "holm";

    @Override
    protected Report run(Invocation invocation) {
        if (!(alpha > 0 && alpha < 1)) {
            throw Sentence.refusal("{alpha} is {}, but must lie strictly between 0 and 1.", alpha);
        }
        invocation.usesOnlyIf(!many.names.isEmpty(), Sentence.of("on a single test"), "method");
        invocation.usesOnlyIf(
                kind() != Kind.KANAMORI && kind() != Kind.EXPONENTIAL,
                Sentence.of("on a test that permutes nothing"),
                "permutations");
        invocation.usesOnlyIf(
                kind() == Kind.DIVERGENCE || kind() == Kind.KANAMORI,
                Sentence.of("on a test that estimates no divergence"),
                "divergence",
                "ratio",
                "estimator",
                "bandwidth",
                "penalty",
                "centres",
                "degree");
        // Among many variables it is they that show progress.
        TwoSampleTest test = test(
                many.names.isEmpty()
                        ? invocation.execution()
                        : invocation.execution().silent());
        SamplePair pair = samples.read(
                invocation,
                many.names,
                classical().filter(ClassicalTest::usesRanks).isPresent() ? Observations::ranked : Observations::of);
        TestReports reports = new TestReports(pair.samples, subject(), direction(), alpha);
        if (many.names.isEmpty()) {
            return reports.of(test.title(), test.test(pair.samples.x(), pair.samples.y()));
        }
        MultipleTest multiple = MultipleTest.named(method);
        List<TestedVariable> results = VariableTests.of(test)
                .withMultipleTest(multiple)
                .withAlpha(alpha)
                .withExecution(invocation.execution())
                .test(pair.variables);
        return reports.ofEach(test.title(), pair.variables.names(), results, multiple);
    }

    private Kind kind() {
        return chosen != null
                ? chosen
                : samples.weightColumn != null || samples.countColumn != null ? Kind.KS : Kind.DIVERGENCE;
    }

    private Optional<ClassicalTest> classical() {
        return switch (kind()) {
            case DIVERGENCE, KANAMORI, EXPONENTIAL -> Optional.empty();
            case KS -> Optional.of(ClassicalTest.KOLMOGOROV_SMIRNOV);
            case WILCOXON -> Optional.of(ClassicalTest.WILCOXON);
            case AD -> Optional.of(ClassicalTest.ANDERSON_DARLING);
            case T -> Optional.of(ClassicalTest.WELCH_T);
            case F -> Optional.of(ClassicalTest.VARIANCE_F);
        };
    }

    private Tail direction() {
        return switch (alternative.toLowerCase(Locale.ROOT)) {
            case "two-sided", "two.sided", "two_sided" -> Tail.BOTH;
            case "less" -> Tail.LOWER;
            case "greater" -> Tail.UPPER;
            default ->
                throw Sentence.refusal("{alternative} is \"{}\", but must be two-sided, less or greater.", alternative);
        };
    }

    private TwoSampleTest test(Execution execution) {
        if (classical().isPresent()) {
            SampleComparison test = SampleComparison.of(classical().get())
                    .withTail(direction())
                    .withPValues(pValues)
                    .withExecution(execution);
            return permutations == null ? test : test.withPermutations(permutations);
        }
        if (kind() == Kind.EXPONENTIAL) {
            if (pValues != SampleComparison.Method.AUTO && pValues != SampleComparison.Method.EXACT) {
                throw Sentence.refusal("This test has only exact p-values. Means are permuted by {test t}.");
            }
            return ExponentialTest.of(direction());
        }
        if (direction() != Tail.BOTH) {
            throw Sentence.refusal(
                    "A divergence has no direction. {alternative} is for ks, wilcoxon, t, f and exponential.");
        }
        SampleComparison.Method own =
                kind() == Kind.KANAMORI ? SampleComparison.Method.ASYMPTOTIC : SampleComparison.Method.PERMUTATION;
        if (pValues != SampleComparison.Method.AUTO && pValues != own) {
            throw Sentence.refusal(
                    "This test has only {} p-values."
                            + (kind() == Kind.KANAMORI
                                    ? " Its statistic is permuted by {test divergence} {ratio moment}."
                                    : ""),
                    own.name().toLowerCase(Locale.ROOT));
        }
        if (kind() == Kind.KANAMORI) {
            return options.kanamori();
        }
        PermutationTest test = PermutationTest.of(options.estimator()).withExecution(execution);
        return permutations == null ? test : test.withPermutations(permutations);
    }

    private String subject() {
        return switch (kind()) {
            case WILCOXON -> "location";
            case T, EXPONENTIAL -> "mean";
            case F -> "variance";
            default -> "distribution";
        };
    }
}
