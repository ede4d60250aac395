package org.ordstat.stress.shape;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Spec;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.stress.skew.SkewingProvider;
import org.ordstat.stress.special.Tails;

/** The normal, t and logistic distribution functions. */
public final class StandardSkewings implements SkewingProvider {
    @Override
    public List<String> names() {
        return List.of("normal", "t", "logistic");
    }

    @Override
    public Skewing create(Spec spec) {
        if (spec.name().equals("t")) {
            return student(Shape.checkedDf(spec.allowing("df").number("df")));
        }
        return spec.allowing().name().equals("logistic")
                ? new Law("logistic", x -> -Logs.add(0, -x), x -> 1 / (1 + Math.exp(x)))
                : student(Double.POSITIVE_INFINITY);
    }

    static Skewing student(double df) {
        return Double.isInfinite(df)
                ? new Law("normal", Normal::logCdf, Normal::reversedHazard)
                : new Law("t:df=" + df, x -> Tails.logStudent(x, df), x -> Tails.studentSlope(x, df));
    }

    private record Law(String name, DoubleUnaryOperator log, DoubleUnaryOperator slope) implements Skewing {
        @Override
        public String toString() {
            return name;
        }

        @Override
        public double logCdf(double x) {
            return log.applyAsDouble(x);
        }

        @Override
        public double logSlope(double x) {
            return slope.applyAsDouble(x);
        }
    }
}
