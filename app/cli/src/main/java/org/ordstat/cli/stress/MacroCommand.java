package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.Factors;
import org.ordstat.stress.describe.MacroReport;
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
        MacroScenario result = (df == null ? procedure : procedure.withDegreesOfFreedom(df)).estimate(data);
        return MacroReport.of(
                result,
                confidence,
                df == null ? "fitted" : "given",
                check == null
                        ? List.of()
                        : List.<double[]>of(factors.values("check", check.values(), data.tableName())));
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
}
