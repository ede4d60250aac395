package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.reverse.MacroScenario;
import org.ordstat.stress.reverse.MacroStress;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "macro",
        description = "Shock one series of an autoregression, and find how the others most likely move.",
        footer = "  ordstat stress macro examples/data/fund-returns.csv --stress credit=-1")
final class MacroCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with one period a row and one series a column.")
    Path file;

    @Option(
            names = "--stress",
            required = true,
            paramLabel = "NAME=LEVEL",
            description = "The shock: that series' residual is at or beyond the level.")
    String stress;

    @Option(names = "--lags", paramLabel = "P", description = "The number of lags. Default: 1.")
    int lags = 1;

    @Option(
            names = "--isolate",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B",
            description = "Series that neither take nor give cross terms.")
    List<String> isolate = new ArrayList<>();

    @Option(
            names = "--df",
            paramLabel = "NU",
            description = "Scale the tail's mean by (df - 1)/df. Default: so that the shock is the level.")
    @Nullable
    Double df;

    @Option(
            names = "--check",
            paramLabel = "LIST",
            description = "A scenario to place against the region, in the series' units.")
    @Nullable
    NumberList check;

    @Option(names = "--confidence", paramLabel = "C", description = "The confidence level. Default: 0.95.")
    double confidence = 0.95;

    @Mixin
    DependenceOption dependence;

    @Mixin
    SeriesInput input;

    @Override
    protected Report run(Invocation invocation) {
        int equals = stress.lastIndexOf('=');
        double level = level(equals);
        Observations data = input.read(invocation, file);
        Factors factors = new Factors(data.names());
        int stressed = factors.index("stress", stress.substring(0, equals));
        MacroStress procedure = MacroStress.of(stressed, level)
                .withLags(lags)
                .withDependence(dependence.kind)
                .withIsolated(isolate.stream()
                        .mapToInt(name -> factors.index("isolate", name))
                        .toArray())
                .withExecution(invocation.execution());
        MacroScenario result = (df == null ? procedure : procedure.withDegreesOfFreedom(df)).estimate(data.rows());
        Intervals intervals = Intervals.of(factors, result.region(), confidence);
        Report report = Report.titled("Macro stress of " + factors.name(stressed))
                .field("columns", factors.names())
                .show("lags", "lags", lags)
                .show(
                        "tail_count",
                        "residuals in the tail",
                        result.tail().length,
                        "of " + Wording.count(result.residuals().length))
                .show("df", "degrees of freedom", result.degreesOfFreedom(), df == null ? "fitted" : "given")
                .field("forecast", result.forecast())
                .field("residual_scenario", result.residualScenario())
                .field("scenario", result.scenario())
                .caveats(data.caveats())
                .assumes(input.series.assumes())
                .qualifiedBy(result);
        dependence.addTo(report);
        intervals.addTo(report, "The stressed period", "value");
        ResultTable rows = intervals.addTo(factors.table()
                .column("forecast", result.forecast())
                .column("shock", result.residualScenario())
                .column("scenario", result.scenario()));
        String finding = "Given a shock of " + Wording.number(level) + " or beyond, " + factors.name(stressed)
                + " most likely comes to " + Wording.number(result.scenario()[stressed], 3) + " in the period after "
                + data.label(data.size() - 1) + ", against a forecast of "
                + Wording.number(result.forecast()[stressed], 3) + ".";
        List<double[]> checked =
                check == null ? List.of() : List.<double[]>of(factors.values("check", check, data.tableName()));
        for (double[] point : checked) {
            rows.column("checked", point);
            finding += verdict(report, intervals, point);
        }
        PairPlots plots = new PairPlots(
                intervals, outcomes(result.residuals(), result.forecast()), outcomes(result.tail(), result.forecast()));
        List<Integer> order = IntStream.concat(IntStream.of(stressed), IntStream.range(0, factors.size()))
                .distinct()
                .boxed()
                .toList();
        return report.table(rows)
                .finding(finding)
                .charts(() -> PairPlots.leading(order).stream()
                        .map(
                                two -> plots.of(two)
                                        .highlights(
                                                "checked scenario",
                                                PairPlots.column(checked, two[0]),
                                                PairPlots.column(checked, two[1]))
                                        .caption(
                                                "Each dot is the forecast plus one past residual; the small red ones are in the tail. The dashed lines cross at the scenario, and the curves are its confidence regions."))
                        .toList());
    }

    private double level(int equals) {
        InvalidInputException refusal =
                Sentence.refusal("{stress} is \"{}\", but must be a name and a number, as in gdp=-4.", stress);
        if (equals < 1) {
            throw refusal;
        }
        try {
            return NumberList.parseNumber(stress.substring(equals + 1));
        } catch (TypeConversionException notANumber) {
            throw refusal;
        }
    }

    private static String verdict(Report report, Intervals intervals, double[] point) {
        report.caveats(intervals.region().jointCaveats());
        double p = RegionCommand.addTest(report, "check", intervals.region().test(point));
        String outside = intervals.namesWhere(j -> !intervals.byFactor().get(j).contains(point[j]));
        return " The checked scenario lies " + (p < 1 - intervals.confidence() ? "outside" : "inside") + " the joint "
                + intervals.percent() + " region, and "
                + (outside.isEmpty() ? "inside every interval." : "outside the interval of " + outside + ".");
    }

    private static List<double[]> outcomes(double[][] residuals, double[] forecast) {
        return Stream.of(residuals)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> forecast[j] + row[j])
                        .toArray())
                .toList();
    }
}
