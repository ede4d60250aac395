package org.ordstat.multitest.rule;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.multitest.procedure.StepwiseTest;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.Spec;

/** The built-in procedures. In the formulas i is a rank, from 1 to m. */
public final class StandardTests implements MultipleTestProvider {
    private static final List<Assumption> ANY_DEPENDENCE = List.of();
    static final List<Assumption> POSITIVE_DEPENDENCE = List.of(Assumption.POSITIVE_DEPENDENCE);

    private enum Direction {
        UP,
        DOWN
    }

    private interface Stepwise extends StepwiseTest, RankingRule {
        @Override
        default double[] adjust(double[] pValues, double alpha) {
            return RankingRule.super.adjust(pValues, alpha);
        }

        @Override
        default double[] adjust(double[] pValues, double alpha, Execution execution) {
            return StepUpDown.adjust(this, order(pValues.length), pValues, alpha, execution);
        }
    }

    @Override
    public List<String> names() {
        return List.of(
                "bonferroni",
                "sidak",
                "holm",
                "hochberg",
                "hommel",
                "bh",
                "fdr",
                "by",
                "storey",
                "lehmann-romano",
                "aorc");
    }

    @Override
    public MultipleTest create(Spec spec) {
        if (spec.name().equals("lehmann-romano")) {
            return lehmannRomano(new DecimalShare(
                    "The gamma of lehmann-romano", spec.allowing("gamma").number("gamma", 0.1)));
        }
        if (spec.name().equals("aorc")) {
            return new OptimalCurve(
                    Checks.positive("The beta of aorc", spec.allowing("beta").number("beta", 1)));
        }
        return switch (spec.allowing().name()) {
            case "bonferroni" -> new Bonferroni();
            case "sidak" -> new Sidak();
            case "holm" -> new Divided("Holm", Direction.DOWN, ANY_DEPENDENCE, false, m -> i -> m - i + 1);
            case "hochberg" -> new Divided("Hochberg", Direction.UP, POSITIVE_DEPENDENCE, false, m -> i -> m - i + 1);
            case "hommel" -> new Hommel();
            case "by" ->
                new Divided("Benjamini-Yekutieli", Direction.UP, ANY_DEPENDENCE, true, StandardTests::harmonicDivisors);
            case "storey" -> new Storey(benjaminiHochberg());
            default -> benjaminiHochberg();
        };
    }

    private static Stepwise benjaminiHochberg() {
        return new Divided("Benjamini-Hochberg", Direction.UP, POSITIVE_DEPENDENCE, true, m -> i -> (double) m / i);
    }

    private static IntToDoubleFunction harmonicDivisors(int m) {
        double harmonic = IntStream.rangeClosed(1, m).mapToDouble(j -> 1.0 / j).sum();
        return i -> harmonic * m / i;
    }

    private static StepwiseTest lehmannRomano(DecimalShare gamma) {
        return new Divided("Lehmann-Romano", Direction.DOWN, POSITIVE_DEPENDENCE, false, m -> i -> {
            double allowedPlusOne = gamma.floorTimes(i) + 1.0;
            return (m + allowedPlusOne - i) / allowedPlusOne;
        });
    }

    /** A test whose critical values are α over a divisor, given as a function of m and then of i. */
    private record Divided(
            String title,
            Direction direction,
            List<Assumption> assumes,
            boolean takesWeights,
            IntFunction<IntToDoubleFunction> divisors)
            implements Stepwise {
        @Override
        public String toString() {
            return title;
        }

        @Override
        public double[] criticalValues(int m, double alpha) {
            IntToDoubleFunction divisor = divisors.apply(m);
            return Vectors.of(m, index -> alpha / divisor.applyAsDouble(index + 1));
        }

        @Override
        public int order(int m) {
            return direction == Direction.UP ? m : 1;
        }

        @Override
        public double[] leastLevels(double[] sorted, double alpha) {
            IntToDoubleFunction divisor = divisors.apply(sorted.length);
            double[] levels = new double[sorted.length];
            for (int index = 0; index < levels.length; index++) {
                levels[index] = divisor.applyAsDouble(index + 1) * sorted[index];
            }
            return levels;
        }
    }

    private interface Level extends Stepwise, SingleStep {
        @Override
        default double[] criticalValues(int m, double alpha) {
            double[] values = new double[m];
            Arrays.fill(values, criticalValue(m, alpha));
            return values;
        }

        @Override
        default int order(int m) {
            return m;
        }
    }

    private record Bonferroni() implements Level {
        @Override
        public boolean takesWeights() {
            return true;
        }

        @Override
        public String title() {
            return "Bonferroni";
        }

        @Override
        public List<Assumption> assumes() {
            return ANY_DEPENDENCE;
        }

        @Override
        public double criticalValue(int m, double alpha) {
            return alpha / m;
        }

        @Override
        public double[] leastLevels(double[] sorted, double alpha) {
            return Vectors.map(sorted, p -> sorted.length * p);
        }

        @Override
        public String toString() {
            return title();
        }
    }

    /** 1 − (1 − α)^(1/m). */
    private record Sidak() implements Level {
        @Override
        public String title() {
            return "Šidák";
        }

        @Override
        public List<Assumption> assumes() {
            return POSITIVE_DEPENDENCE;
        }

        @Override
        public double criticalValue(int m, double alpha) {
            return -Math.expm1(Math.log1p(-alpha) / m);
        }

        @Override
        public double[] leastLevels(double[] sorted, double alpha) {
            return Vectors.map(sorted, p -> -Math.expm1(sorted.length * Math.log1p(-p)));
        }
    }

    /** Finner, Dickhaus and Roters' asymptotically optimal rejection curve: iα / (m + β − i(1 − α)). */
    private record OptimalCurve(double beta) implements Stepwise {
        @Override
        public String title() {
            return "Optimal-rejection-curve";
        }

        @Override
        public double[] criticalValues(int m, double alpha) {
            return Vectors.of(m, index -> (index + 1) * alpha / ((m - index - 1 + beta) + (index + 1) * alpha));
        }

        @Override
        public int order(int m) {
            return 1;
        }

        @Override
        public double[] leastLevels(double[] sorted, double alpha) {
            return Vectors.of(
                    sorted.length,
                    index -> sorted[index] * (sorted.length - index - 1 + beta) / ((index + 1) * (1 - sorted[index])));
        }
    }
}
