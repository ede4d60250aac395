package org.ordstat.multitest.describe;

import java.util.OptionalDouble;
import org.ordstat.multitest.power.CalibratedCurve;
import org.ordstat.multitest.power.CalibratedLevel;
import org.ordstat.multitest.power.NullBound;
import org.ordstat.multitest.power.SampleSize;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;

/** What is searched for in a plan: a sample size, a level, a curve, or a bound on the true nulls. */
public final class PlanReports {
    private PlanReports() {}

    /** {@code name} is what the power is called, and {@code meaning} what the size counts. */
    public static Report addTo(Report report, SampleSize size, String name, String meaning) {
        return report.show("n", "sample size", size.n(), meaning)
                .show("power", name, size.power())
                .show("power_below", "with one fewer", size.powerBelow().orElse(Double.NaN))
                .qualifiedBy(size);
    }

    public static Report addTo(Report report, CalibratedCurve curve, String level) {
        return report.show("beta", "smallest beta", curve.beta())
                .show("worst_m0", "true nulls in the worst case", curve.worstTrueNulls())
                .field("exact", curve.exact())
                .finding(
                        "From this beta on, the FDR is at most " + level + " however many nulls are true."
                                + (curve.exact()
                                        ? ""
                                        : " The test is not step-up, so this rests on an upper bound for the FDR, and a smaller beta may do."))
                .qualifiedBy(curve);
    }

    public static Chart criticalValues(double[] values) {
        return Chart.titled("The calibrated critical values", "rank", "critical value")
                .line("critical values", Chart.counting(values.length), values);
    }

    /** {@code gamma} is the proportion whose exceedance was held, if that is known. */
    public static Report addTo(Report report, CalibratedLevel level, OptionalDouble gamma) {
        report.show("alpha", "largest level", level.alpha());
        gamma.ifPresent(share -> report.show(
                "fdp_exceedance",
                "P(FDP > " + Wording.number(share) + ")",
                level.law().fdpExceedance(share)));
        return report.show("average_power", "average power", level.law().averagePower())
                .field("error", level.law().error())
                .qualifiedBy(level)
                .chart(() -> LawReports.fdpChart(level.law(), null));
    }

    /** {@code confidence} is such as "95% confidence". */
    public static Report addTo(Report report, NullBound bound, String confidence) {
        report.show("m", "hypotheses", bound.hypotheses())
                .show("rejections", "rejected", bound.rejections())
                .field("shrink", bound.shrink());
        if (bound.shrink() < 1) {
            report.line("share of the rejections that counts", bound.shrink(), "");
        }
        return trueNulls(report, bound.mostTrueNulls(), bound.hypotheses(), confidence);
    }

    public static Report addTrueNulls(Report report, Discoveries found) {
        return trueNulls(
                        report.show("m", "hypotheses", found.hypotheses()),
                        found.mostTrueNulls(),
                        found.hypotheses(),
                        confidence(found.alpha()))
                .chart(new Claims(found, Claims.USUAL_GAMMA)::chart)
                .qualifiedBy(found);
    }

    public static String confidence(double kappa) {
        return Wording.percent(1 - kappa) + " confidence";
    }

    private static Report trueNulls(Report report, int most, int hypotheses, String confidence) {
        return report.show("m0_upper", "true nulls, at most", most, confidence)
                .finding("With " + confidence + ", at most " + Wording.count(most) + " of the "
                        + Wording.count(hypotheses) + " nulls are true.");
    }
}
