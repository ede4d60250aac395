package org.ordstat.homogeneity.twosample;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;

/** One test on each of many variables. By default the p-values are adjusted by Holm's method at 0.05, which holds under any dependence. Immutable and thread-safe. */
public final class VariableTests {
    private final TwoSampleTest test;
    private final @Nullable MultipleTest multiple;
    private final double alpha;
    private final Execution execution;

    private VariableTests(TwoSampleTest test, @Nullable MultipleTest multiple, double alpha, Execution execution) {
        this.test = test;
        this.multiple = multiple;
        this.alpha = alpha;
        this.execution = execution;
    }

    /** Applies this test to every variable, and adjusts the p-values for their number. */
    public static VariableTests of(TwoSampleTest test) {
        return new VariableTests(Objects.requireNonNull(test, "test"), null, 0.05, Execution.defaults());
    }

    /** The procedure that adjusts the p-values; Holm's by default. */
    public VariableTests withMultipleTest(MultipleTest multiple) {
        return new VariableTests(test, Objects.requireNonNull(multiple, "multiple"), alpha, execution);
    }

    /** The level over all variables, strictly between 0 and 1; 0.05 by default. */
    public VariableTests withAlpha(double alpha) {
        return new VariableTests(test, multiple, Checks.level("alpha", alpha), execution);
    }

    /** The threads that share the variables. */
    public VariableTests withExecution(Execution execution) {
        return new VariableTests(test, multiple, alpha, Objects.requireNonNull(execution, "execution"));
    }

    /** The least p-value first. */
    public List<TestedVariable> test(Variables variables) {
        MultipleTest chosen = multiple != null ? multiple : MultipleTest.named("holm");
        List<TestResult> results = variables.map((name, x, y) -> test.test(x, y), execution);
        double[] adjusted = Adjustments.checked(
                chosen.title(),
                Vectors.ofEach(results, TestResult::pValue),
                alpha,
                pValues -> chosen.adjust(pValues, alpha));
        return IntStream.range(0, results.size())
                .mapToObj(index -> new TestedVariable(
                        variables.names().get(index),
                        results.get(index),
                        adjusted[index],
                        Lists.joined(results.get(index).assumes(), chosen.assumes())))
                .sorted(Comparator.comparingDouble(tested -> tested.result().pValue()))
                .toList();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("test", test.title()).with("alpha", alpha).toString();
    }
}
