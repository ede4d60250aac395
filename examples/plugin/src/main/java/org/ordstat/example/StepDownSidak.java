package org.ordstat.example;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.multitest.procedure.StepwiseTest;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.Spec;

/** The Holm-Šidák test. As a stepwise test it gets exact power and sample sizes too. */
public final class StepDownSidak implements MultipleTestProvider, StepwiseTest {
    @Override
    public List<String> names() {
        return List.of("holm-sidak");
    }

    @Override
    public MultipleTest create(Spec spec) {
        spec.allowing();
        return this;
    }

    @Override
    public String title() {
        return "Holm-Šidák";
    }

    @Override
    public double[] criticalValues(int m, double alpha) {
        return IntStream.range(0, m)
                .mapToDouble(i -> -Math.expm1(Math.log1p(-alpha) / (m - i)))
                .toArray();
    }

    @Override
    public int order(int m) {
        return 1;
    }

    @Override
    public double[] leastLevels(double[] sorted, double alpha) {
        return IntStream.range(0, sorted.length)
                .mapToDouble(i -> -Math.expm1((sorted.length - i) * Math.log1p(-sorted[i])))
                .toArray();
    }
}
