package org.ordstat.cli.order;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.describe.JointReports;
import org.ordstat.core.law.ExactOrderStatistics;
import org.ordstat.core.law.JointProbability;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.core.law.Precision;
import org.ordstat.core.law.Recursion;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cdf",
        description = "The probability that every order statistic lies within its bounds.",
        footer = "  ordstat order cdf --upper 0.2,0.5,0.7 --exact")
final class CdfCommand extends ReportingCommand {
    @Mixin
    BoundOptions boundOptions;

    @Option(names = "--n2", paramLabel = "K", description = "How many of the values are in the second group.")
    @Nullable
    Integer secondSize;

    @Option(
            names = "--dist2",
            paramLabel = "D",
            description = "The second group's distribution, in place of lower2 and upper2.")
    @Nullable
    String secondLaw;

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "noe (default), bolshev or steck. The last two take upper bounds only, and always run in exact arithmetic.")
    Recursion method = Recursion.NOE;

    @Option(names = "--exact", description = "Exact rationals throughout: 0.1 means 1/10, and 3/97 is read too.")
    boolean exact;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "faithful (default), or double: 1e-11 relative, and faster.")
    Precision precision = Precision.FAITHFUL;

    @Option(
            names = "--table",
            description = "Also the probability for every smaller pair of group sizes. For upper bounds.")
    boolean wantsTable;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(!exact && method == Recursion.NOE, Sentence.of("in exact arithmetic"), "precision");
        Map<String, NumberList> given = boundOptions.read(invocation, exact);
        int second = secondSize(given);
        Sides sides = new Sides(given);
        Report report = Report.titled("Joint distribution of " + Wording.count(sides.n, "order statistic")
                        + (second == 0 ? "" : ", " + Wording.count(second) + " of them from the second group"))
                .field("n", sides.n);
        report.chart(() -> JointReports.bounds(sides.doubles("lower"), sides.doubles("upper")));
        // Built first in any case: it names a bound that is out of range as the user wrote it.
        OrderStatistics event = OrderStatistics.between(sides.doubles("lower"), sides.doubles("upper"))
                .withPrecision(precision)
                .withExecution(invocation.execution());
        if (exact || method != Recursion.NOE) {
            return describeExact(report, sides, second);
        }
        if (second != 0) {
            event = secondLaw == null
                    ? event.withSecondGroup(second, sides.doubles("lower2"), sides.doubles("upper2"))
                    : event.withSecondGroup(second, Distribution.named(secondLaw));
        }
        double[][] table = wantsTable ? event.table() : null;
        return JointReports.addTo(
                report,
                event.probability(),
                precision == Precision.FAITHFUL ? "faithfully rounded" : "to 11 digits",
                table);
    }

    private int secondSize(Map<String, NumberList> given) {
        boolean tabulated = given.containsKey("lower2") || given.containsKey("upper2");
        if (secondSize == null && (tabulated || secondLaw != null)) {
            throw Sentence.refusal("A second group is described, but not its size. Add {n2}.");
        }
        if (tabulated && secondLaw != null) {
            throw Sentence.refusal(
                    "Give the second group either by {dist2} or by the columns lower2 and upper2, not both.");
        }
        int size = secondSize == null ? 0 : secondSize;
        for (String side : List.of("lower", "upper")) {
            if (size > 0 && secondLaw == null && given.containsKey(side) != given.containsKey(side + "2")) {
                throw Sentence.refusal("{n2} needs {dist2}, or the columns {} and {}2 together.", side, side);
            }
        }
        return size;
    }

    private Report describeExact(Report report, Sides sides, int second) {
        ExactOrderStatistics event = ExactOrderStatistics.between(
                        sides.fractions("lower", exact), sides.fractions("upper", exact))
                .withRecursion(method);
        if (second != 0 && secondLaw != null) {
            event = event.withSecondGroup(second, Distribution.named(secondLaw));
            report.caveats(
                    List.of(
                            Caveat.note(
                                    CaveatKind.TRANSFORMED,
                                    "The values of the second distribution are rounded to doubles, and the fraction is exact for those. For no rounding at all, give lower2 and upper2.")));
        } else if (second != 0) {
            event = event.withSecondGroup(second, sides.fractions("lower2", exact), sides.fractions("upper2", exact));
        }
        double[][] table = wantsTable
                ? Arrays.stream(event.table())
                        .map(row -> Vectors.ofEach(
                                row, entry -> JointProbability.of(entry).value()))
                        .toArray(double[][]::new)
                : null;
        BigFraction fraction = event.probability();
        return JointReports.addTo(report, JointProbability.of(fraction), "the nearest double", table)
                .show("exact", "exactly", fraction.getNumerator() + "/" + fraction.getDenominator());
    }

    /** The four columns of bounds, with those that were left out filled in. */
    private static final class Sides {
        private final Map<String, NumberList> given;
        private final int n;

        Sides(Map<String, NumberList> given) {
            this.given = given;
            n = given.values().iterator().next().size();
        }

        double[] doubles(String name) {
            NumberList list = given.get(name);
            if (list != null) {
                return list.values();
            }
            return Vectors.filled(n, name.startsWith("lower") ? 0 : 1);
        }

        BigFraction[] fractions(String name, boolean asWritten) {
            NumberList list = given.get(name);
            return asWritten && list != null
                    ? list.words().stream().map(BoundOptions::rational).toArray(BigFraction[]::new)
                    : Arrays.stream(doubles(name)).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
        }
    }
}
