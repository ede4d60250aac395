package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.NullBound;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;

@Tag("calibration")
class MultitestCalibrationTest {
    private static final Distribution NORMAL = Distribution.named("normal");

    private static double[] pValues(double[] z) {
        return Data.map(z, value -> NORMAL.cdf(value).complement());
    }

    /** With every null true, each rate that a procedure controls is the chance of any rejection. */
    private static Verdict adjust(Procedure procedure, double[] pValues) {
        Adjustment adjustment = procedure.adjust(pValues);
        return Verdict.of(adjustment.rejections() > 0, adjustment);
    }

    private static Row procedure(String name) {
        Procedure procedure = Procedure.named(name);
        return new Row("`adjust`, `" + name + "`", 0.05, 4000)
                .excusedBy(CaveatKind.ROUNDED_VALUES)
                .on(Kind.IDEAL, data -> adjust(procedure, data.uniform(200)))
                .on(Kind.SMALL, data -> adjust(procedure, data.uniform(3)))
                .on(Kind.TIED, data -> adjust(procedure, Data.rounded(data.uniform(200), 2)))
                .on(Kind.DEPENDENT, data -> adjust(procedure, pValues(data.commonFactor(200, 0.3))));
    }

    /** Every tenth null is false, with this effect. */
    private static Verdict nullBound(double[] noise, double effect, String stated, Data data) {
        int falseNulls = Math.max(1, noise.length / 10);
        double[] z = IntStream.range(0, noise.length)
                .mapToDouble(i -> noise[i] + (i < falseNulls ? effect : 0))
                .toArray();
        NullBound bound = Study.of(Procedure.named("bh"))
                .withExecution(data.execution())
                .nullBound(pValues(z), Alternative.named(stated), 0.1);
        return Verdict.of(bound.mostTrueNulls() < noise.length - falseNulls, bound);
    }

    /** The degenerate data have effects of 5. */
    private static Row nullBoundRow(String name, String stated) {
        return new Row(name, 0.1, 200)
                .on(Kind.IDEAL, data -> nullBound(data.normal(200), 2.8, stated, data))
                .on(Kind.SMALL, data -> nullBound(data.normal(5), 2.8, stated, data))
                .on(Kind.DEPENDENT, data -> nullBound(data.commonFactor(40, 0.3), 2.8, stated, data))
                .on(Kind.DEGENERATE, data -> nullBound(data.normal(1000), 5, stated, data));
    }

    /** The FDR of the Benjamini-Hochberg test is the share of true nulls times the level. */
    private static Verdict lawError(int m, String alternative, Data data) {
        int trueNulls = data.random.nextInt(m + 1);
        ErrorLaw law = Study.of(Procedure.named("bh"))
                .withExecution(data.execution())
                .law(Hypotheses.fixed(m, trueNulls), Alternative.named(alternative));
        return Verdict.of(Math.abs(law.fdr() - 0.05 * trueNulls / m) > law.error() + 1e-14, law);
    }

    /** The factor leaves each test's own law alone, so Bonferroni's power is that of one test. */
    private static Verdict factorError(int m, double rho, Data data) {
        double shift = 1 + 3 * data.random.nextDouble();
        ErrorLaw law = Study.of(Procedure.named("bonferroni"))
                .withCorrelation(rho)
                .withExecution(data.execution())
                .law(Hypotheses.fixed(m, m / 2), Alternative.named("z:sides=1,ncp=" + shift));
        double power = NORMAL.cdf(shift + NORMAL.quantile(Chance.of(0.05 / m))).value();
        return Verdict.of(Math.abs(law.averagePower() - power) > law.error(), law);
    }

    @Test
    void multipleTests() throws IOException {
        List<Row> rows = new ArrayList<>(
                Stream.of("bonferroni", "sidak", "holm", "hochberg", "hommel", "bh", "by", "aorc", "lehmann-romano")
                        .map(MultitestCalibrationTest::procedure)
                        .toList());
        rows.add(procedure("storey").excusedBy(CaveatKind.DEPENDENT_TESTS, rows.get(5)));
        rows.add(nullBoundRow("`null-bound`", "z:ncp=2.8,sides=1")
                .excusedBy(CaveatKind.STRONGER_EFFECTS, nullBoundRow("`null-bound --alt dirac`", "dirac")));
        rows.add(new Row("`power`, its `error`", 0, 100)
                .on(Kind.IDEAL, data -> lawError(500, "z:ncp=3", data))
                .on(Kind.SMALL, data -> lawError(3, "z:ncp=3", data))
                .on(Kind.HEAVY, data -> lawError(200, "t:ncp=3,df=3", data))
                .on(Kind.DEGENERATE, data -> lawError(200, "dirac", data)));
        rows.add(new Row("`power --correlation`, its `error`", 0, 20)
                .on(Kind.IDEAL, data -> factorError(100, 0.2, data))
                .on(Kind.SMALL, data -> factorError(3, 0.5, data))
                .on(Kind.DEGENERATE, data -> factorError(20, 0.99, data)));
        CalibrationPage.check("Multiple tests", rows);
    }
}
