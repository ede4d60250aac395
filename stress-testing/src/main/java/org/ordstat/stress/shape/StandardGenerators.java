package org.ordstat.stress.shape;

import java.util.List;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Spec;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.GeneratorProvider;

/** The generators of Remark 4 in von Schroeder's thesis. */
public final class StandardGenerators implements GeneratorProvider {
    @Override
    public List<String> names() {
        return List.of("normal", "t", "logistic", "power-exponential");
    }

    @Override
    public Generator create(Spec spec) {
        return switch (spec.name()) {
            case "t" -> student(Shape.checkedDf(spec.allowing("df").number("df")));
            case "power-exponential" ->
                new PowerExponential(
                        Checks.positive("r", spec.allowing("r", "s").number("r")),
                        Checks.positive("s", spec.number("s")));
            default -> spec.allowing().name().equals("logistic") ? new Logistic() : student(Double.POSITIVE_INFINITY);
        };
    }

    static Generator student(double df) {
        return Double.isInfinite(df) ? new PowerExponential(0.5, 1) : new Student(df);
    }

    private record Student(double df) implements Generator {
        @Override
        public double logValue(double q, int dimension) {
            return -(df + dimension) / 2 * Math.log1p(q / df);
        }

        @Override
        public double logSlope(double q, int dimension) {
            return -(df + dimension) / (2 * (df + q));
        }
    }

    private record PowerExponential(double rate, double power) implements Generator {
        @Override
        public double logValue(double q, int dimension) {
            return -rate * Math.pow(q, power);
        }

        @Override
        public double logSlope(double q, int dimension) {
            return -rate * power * Math.pow(q, power - 1);
        }
    }

    private record Logistic() implements Generator {
        @Override
        public double logValue(double q, int dimension) {
            return -q - 2 * Math.log1p(Math.exp(-q));
        }

        @Override
        public double logSlope(double q, int dimension) {
            return -Math.tanh(q / 2);
        }
    }
}
